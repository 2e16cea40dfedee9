import { Any, assign, assignTo, Can, dispatchTable, explain, implement, Of } from 'binary-traits';
import { signaturesOf, traitfn } from 'binary-traits';
import { birds } from '../../support/birds';
import { expectText } from '../../support/messages';
import { disposeAll } from '../../support/registry';

afterEach(disposeAll);

function tickling() {
  const declared = birds();
  const { Fly, FlySwim } = declared;
  class Rocket {}
  implement(Fly, Rocket, { fly: () => 'burning' }); // <Rocket>
  const tickle = traitfn('tickle');
  tickle.when([Can(FlySwim)], () => 'flies high and dives deep'); // <both>
  tickle.when([Can(Fly)], () => 'flies away'); // <flies>
  tickle.when([Any], () => 'stuck laughing'); // <any>
  return { ...declared, Rocket, tickle };
}

describe('dispatchTable', () => {
  test('shows the sides and the method of each known type', () => {
    expectText(
      dispatchTable(tickling().tickle),
      `
      tickle
       argument 1   Fly      Swim     method
       Duck         Can      Can      (Can(FlySwim))   <both>
       Rocket       Can      Cannot   (Can(Fly))       <flies>
       otherwise                      (Any)            <any>
    `,
    );
  });

  test('shows ties and gaps, for several arguments', () => {
    const add = traitfn('add');
    add.when([Number, Any], () => 1); // <left>
    add.when([Any, Number], () => 2); // <right>
    expectText(
      dispatchTable(add),
      `
      add
       argument 1   argument 2   method
       Number       Number       ambiguous: (Number, Any) or (Any, Number)
       Number       otherwise    (Number, Any)                               <left>
       otherwise    Number       (Any, Number)                               <right>
       otherwise    otherwise    no-method
      `,
    );
  });

  test("shows where each of a contract's implementations comes from", () => {
    const { Fly, Dog } = tickling();
    @assign(Fly)
    class Bat {
      fly() {
        return 'flutter';
      }
    }
    assignTo(Dog, Fly);
    expectText(
      dispatchTable(Fly.fly),
      `
      Fly.fly
       argument 1   Fly      method
       Duck         Can      Duck.prototype.fly       <Duck fly>
       Rocket       Can      (Rocket)                 <Rocket>
       Bat          Can      Bat.prototype.fly        by name
       Dog          Can      missing-implementation
       otherwise             missing-trait
      `,
    );
  });

  test('has a row for the contents that an implementation is for', () => {
    const { Fly } = birds();
    implement(Fly, Of(Array, Fly), { fly: () => 'in formation' }); // <flock>
    expectText(
      dispatchTable(Fly.fly),
      `
      Fly.fly
       argument 1        Fly      method
       Duck              Can      Duck.prototype.fly      <Duck fly>
       empty Array       Can      (Of(Array, Can(Fly)))   <flock>
       Of(Array, Duck)   Can      (Of(Array, Can(Fly)))   <flock>
       otherwise                  missing-trait
      `,
    );
  });

  test('works for a function with no methods', () => {
    expectText(
      dispatchTable(traitfn('idle')),
      `
      idle
       argument 1   method
       otherwise    no-method
      `,
    );
  });
});

describe('explain', () => {
  test('says what won, and why each other method lost', () => {
    const { tickle, Rocket } = tickling();
    expectText(
      explain(tickle, Rocket),
      `
      tickle(Rocket) selects (Can(Fly))
        tickle(Can(Fly))         <flies>   wins
        tickle(Any)              <any>   less specific than (Can(Fly))
        tickle(✗ Can(FlySwim))   <both>   does not match
      `,
    );
  });

  test('says what ties, and what would settle it', () => {
    const { tickle, Swim, Dog } = tickling();
    assignTo(Dog, Swim);
    tickle.when([Any, Number], () => 'counts'); // <counts>
    tickle.when([Swim], () => 'dives'); // <dives>
    expectText(
      explain(tickle, Dog, Number),
      `
      tickle(Dog, Number) is ambiguous
        tickle(Any, Number)      <counts>   ties
        tickle(Can(Swim))        <dives>   ties
        tickle(Any)              <any>   less specific than (Any, Number)
        tickle(✗ Can(FlySwim))   <both>   does not match
        tickle(✗ Can(Fly))       <flies>   does not match
        help: add tickle.when([Can(Swim), Number], …)
      `,
    );
  });

  test('says when nothing matches', () => {
    expectText(
      explain(
        traitfn('half').when([Number], (n) => n / 2),
        String,
      ),
      `
      half(String) has no method
        half(✗ Number)   <line>   does not match
      `,
    );
  });

  test("says where a contract's trait and implementation come from", () => {
    const { Fly, Swim, Duck } = birds();
    class Teal extends Duck {
      liftoff() {
        return 'springing';
      }
    }
    implement(Fly, Duck, { liftoff: () => 'running' }); // <parent>
    implement(Fly, Swim, { liftoff: () => 'splashing' }); // <blanket>
    expectText(
      explain(Fly.liftoff, Teal),
      `
      Fly.liftoff(Teal) selects Teal.prototype.liftoff
        Teal has Can(Fly) from (Duck) at <Duck>
        Teal.prototype.liftoff   by name   wins
        (Duck)                   <parent>   for a type further up
        (Can(Swim))              <blanket>   a less specific blanket
        the default              <liftoff>   overridden
      `,
    );
  });

  test("lists a contract's methods that lost as well", () => {
    const { Fly, Duck } = birds();
    class Teal extends Duck {
      override fly() {
        return 'darting';
      }
    }
    implement(Fly, Teal, { fly: () => 'carried' }); // <outside>
    expectText(
      explain(Fly.fly, Teal),
      `
      Fly.fly(Teal) selects (Teal)
        Teal has Can(Fly) from (Teal) at <outside>
        (Teal)               <outside>   wins
        Teal.prototype.fly   by name   not explicit
        Duck.prototype.fly   <Duck fly>   for a type further up
      `,
    );
  });

  test('says why a contract cannot be called', () => {
    const { Fly, Dog } = birds();
    expectText(
      explain(Fly.liftoff, Dog),
      `
      Fly.liftoff needs Can(Fly), which Dog does not have
        help: add @assign(Can(Fly)) to Dog, and give it these methods: fly
      `,
    );
  });
});

describe('signaturesOf', () => {
  test('gives each method with its place', () => {
    expectText(
      signaturesOf(tickling().tickle).join('\n'),
      `
      tickle(Can(FlySwim))   <both>
      tickle(Can(Fly))       <flies>
      tickle(Any)            <any>
      `,
    );
  });

  test('gives a relative path, or an absolute one on request', () => {
    const half = traitfn('half').when([Number], (n) => n / 2);
    expect(signaturesOf(half)).toEqual([
      expect.stringMatching(
        /^half\(Number\) {3}spec\/inspect\/report\/tables-and-explanations\.spec\.ts:\d+$/,
      ),
    ]);
    expect(signaturesOf(half, { absolute: true })[0]).toContain(`   ${__filename}:`);
  });

  test("gives each of a contract's explicit implementations, and its default", () => {
    const { Fly } = tickling();
    expectText(
      [Fly.fly, Fly.liftoff].flatMap((fn) => signaturesOf(fn)).join('\n'),
      `
      Fly.fly(Duck)     <Duck fly>
      Fly.fly(Rocket)   <Rocket>
      Fly.liftoff(Can(Fly))   <liftoff>
      `,
    );
  });
});
