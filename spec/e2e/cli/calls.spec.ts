import { text } from '../../support/observe';
import { check, HEAD, TRAITS } from './marked-calls';
import { compiled } from './shared-process';

test.each([false, true])(
  'each kind of argument is tried (legacy: %s)',
  async (experimentalDecorators) => {
    const { proved, unproved, notes } = await check(
      `interface Pet { name: string }
    class Lookalike { fins = 1; swim() { return ''; } }
    function never(pet: Duck | Rock, animal: Animal, fish: Fish, shape: Shape, n: number, loose: any, named: Pet, maybe?: Duck) {
      Fly.fly(new Rock(), 1); // error
      Fly.fly(pet, 1); // error
      Fly.fly(5, 1); // error
      Fly.fly(String(n), 1); // error
      Fly.fly(maybe, 1); // error
      Fly.fly({}, 1); // error
      Fly.fly([], 1); // error
      Fly.fly(new Date(), 1); // error
      Fly.fly(Duck, 1); // error
      Fly.fly(animal, 1); // error
      Swim.swim(fish);
      Area.area(shape); // error
      Area.area({ kind: 'circl' }); // error
      Parse.parse(Rock); // error
      const fake: Bat = { legs: 2, fly: () => '' };
      Fly.fly(fake, 1); // error
      const stone = new Animal();
      Fly.fly(stone, 1); // error
      Fly.fly(new Duck(), loose); Swim.swim(n); Area.area({ kind: 'circle' }); Parse.parse(Duck); Fly.hover(new Bat());
      if (shape.kind === 'circle') Area.area(shape);
      Fly.fly(named, 1); // error
      Fly.fly(loose, 1); Fly.fly(...([pet, 1] as const));
      Fly.helper(pet);
      const get = <T>(): T => loose;
      Fly.fly(get(), 1);
    }`,
      {},
      { experimentalDecorators },
    );
    expect([proved, unproved]).toEqual([6, 4]);
    expect(notes).toEqual([
      'Swim.swim(fish) would fail for Lookalike, which the compiler accepts as Fish',
    ]);
  },
);

test('a call after an assertion about its argument is unproved, and no error', async () => {
  const { unproved } = await check(
    `function mustFly(value: unknown): asserts value is Fly { if (!hasTrait(value, Fly)) throw new Error(); }
    function never(pet: Duck | Rock, other: Duck | Rock) {
      mustFly(pet);
      Fly.fly(pet, 1);
      Fly.helper(other);
      Fly.fly(other, 1); // error
    }`,
  );
  expect(unproved).toBe(1);
});

test('a function is known under any name, and from any package', async () => {
  await check(
    `import * as all from './barrel.js'; import greet from './barrel.js';
    import { Ord, Show } from 'binary-traits/std'; import { Decimal } from 'decimal.js';
    const { fly: soar } = Fly, swim = Swim.swim;
    const api = { soar: Fly.fly, greet };
    class Tools { static name2 = traitfn('name2').when([Number], () => 1); }
    function never() {
      soar(1, 1); // error
      swim(''); // error
      all.Flight.fly(1, 1); // error
      Fly['fly'](1, 1); // error
      api.soar(1, 1); // error
      api.greet(1); // error
      greet(1); // error
      Tools.name2(''); // error
      Show.show(new Rock()); // error
      Ord.compare(new Decimal(1), new Decimal(2)); // error
      Show.show(new Date()); greet(''); Tools.name2(1);
    }`,
    {
      'src/barrel.ts': `import { traitfn } from 'binary-traits'; export { Fly as Flight } from './fly.js';
        const greet = traitfn('greet').when([String], () => 1); export default greet;`,
    },
  );
});

test('a trait function fails on no method or a tie, and never on a test or on contents', async () => {
  const { proved, unproved, messages } = await check(
    `const meet = traitfn('meet').when([Fly, Any], () => 1).when([Any, Swim], () => 2);
    const sum = traitfn('sum').when([Of(Array, Number)], () => 1).when([Where(Number, () => { throw 0; })], () => 2);
    const one = traitfn('one').when([Any, End], () => 1);
    function never(pet: Bat | Rock, loose: unknown, n: number) {
      meet(new Duck(), new Fish()); // error
      meet(pet, n); // error
      meet(pet, ''); // error
      sum('a'); // error
      one(loose, 1); // error
      meet(new Bat(), ''); one(loose);
      meet(new Rock(), loose); sum([1]); sum(n); sum(-1);
    }`,
  );
  expect([proved, unproved]).toEqual([2, 4]);
  expect(messages.slice(1, 3)).toEqual([
    'meet(pet, n) fails when (pet, n) is (Bat, Number)',
    "meet(pet, '') fails when pet is Rock",
  ]);
});

test('a parameter that is typed as a trait has it, and holds its callers to it', async () => {
  const { proved, unproved } = await check(
    `function launch(bird: Fly) { return Fly.fly(bird, 1); }
    function both<T extends Fly & Swim>(n: number, bird?: T) { return bird && Swim.swim(bird); }
    function dive(bird: Fly) {
      return Swim.swim(bird); // error
    }
    function measure(bird: Fly) {
      return Area.area(bird); // error
    }
    class Cage { constructor(readonly bird: Fly) {} }
    function never(cage: Cage, bird: Fly) {
      launch(new Rock()); // error
      both(1, new Bat()); // error
      new Cage(5); // error
      launch(new Bat()); launch(bird); both(1, new Duck()); both(1, undefined); launch(reify(Fly, { fly: () => '' }));
      launch(cage.bird); Fly.fly(cage.bird, 1);
    }`,
  );
  expect([proved, unproved]).toEqual([6, 2]);
});

test('a guard counts on both of its branches, and one that is not understood gives no finding', async () => {
  const { proved, unproved } = await check(
    `const flies = (value: unknown): boolean => hasTrait(value, Fly);
    const tickle = traitfn<(pet: Duck | Rock) => string>('tickle').when([Fly], (pet) => Fly.fly(pet, 1)).when([Any], () => '');
    function branches(pet: Bat | Fish, loose: unknown, animal: Animal) {
      if (hasTrait(pet, Fly)) Fly.fly(pet, 1); else Swim.swim(pet);
      hasTrait(loose, Fly) && Fly.fly(loose, 1);
      animal instanceof Bat ? Fly.fly(animal, 1) : '';
      if (hasTrait(pet, Swim)) Fly.fly(pet, 1); // error
      Fly.fly(pet, 1); // error
      if (hasTrait(animal, Cannot(Fly))) return;
      Fly.fly(animal, 1);
    }
    function obscure(pet: Bat | Fish, other: Bat | Fish) {
      if (flies(pet)) Fly.fly(pet, 1);
      const swims = hasTrait(other, Swim);
      if (!swims) Fly.fly(other, 1);
    }`,
  );
  expect([proved, unproved]).toEqual([7, 1]);
});

test('nothing is proved by a bound that no call is held to, nor by a guard on what can change', async () => {
  const { proved, unproved } = await check(
    `[new Rock()].slice(1).forEach((bird: Fly) => Fly.fly(bird, 1));
    function swap(bird: Fly) { bird = new Rock(); return Fly.fly(bird, 1); }
    function fallback(bird: Fly = new Rock()) { return Fly.fly(bird, 1); }
    const widened: (rock: Rock) => string = (bird: Fly) => Fly.fly(bird, 1);
    function over(rock: Rock): string;
    function over(bird: Fly) { return Fly.fly(bird, 1); }
    function bound(this: Fly) { return Fly.fly(this, 1); }
    function loop(pet: Bat | Rock, pets: (Bat | Rock)[], n: number) {
      if (hasTrait(pet, Fly)) for (;;) { Fly.fly(pet, 1); pet = new Rock(); }
      if (hasTrait(pets[n++], Fly)) Fly.fly(pets[n++], 1);
    }
    function hoisted(pet: Bat | Rock) { if (!hasTrait(pet, Fly)) return inner(); function inner() { Fly.fly(pet, 1); } }`,
  );
  expect([proved, unproved]).toEqual([0, 9]);
});

test('no error rests on a combination or a value that the types allow but the code rules out', async () => {
  const { unproved } = await check(
    `const put = traitfn('put').when(['n', Number], () => 1).when(['s', String], () => 1);
    const same = traitfn('same').when([Number, Number], () => 1).when([String, String], () => 1);
    const end = traitfn('end').when([{ state: 'done' }], () => 1);
    function never<T extends number | string>(m: { k: 'n'; v: number } | { k: 's'; v: string }, a: T, b: T, job: { state: 'new' | 'done' }, get: () => Bat | Rock, pet: Bat | Rock) {
      const { k, v } = m;
      put(m.k, m.v); put(k, v); same(a, b);
      job.state = 'done'; end(job);
      hasTrait(get(), Fly) ? Fly.fly(get(), 1) : '';
      let current: Bat | null = null;
      [new Bat()].forEach((bat) => (current = bat));
      Fly.fly(current, 1);
      if (pet.constructor !== Rock) Fly.fly(pet, 1);
      if (hasMethod(Fly.fly, Rock)) Fly.fly(new Rock(), 1);
      if (typeof a === typeof v) same(a, v);
    }`,
  );
  expect(unproved).toBe(9);
});

test('a union or an enum with a gap is a warning, and a call that can hit it an error', async () => {
  const { messages } = await check(
    `enum Colour { Red, Green, Blue }
    type Sum = { op: '+' | '-' | '*' };
    const paint = traitfn<(colour: Colour) => 1>('paint').when([Colour.Red], () => 1); // warning
    const name = traitfn<(n: number, shape: Shape) => 1>('name').when([Number, { kind: 'circle' }], () => 1); // warning
    const whole = traitfn<(pet: Duck | string, other?: Rock | undefined) => 1>('whole').when([Duck], () => 1).when([String], () => 1);
    const run = traitfn<(sum: Sum) => 1>('run').when([{ op: '+' }], () => 1).when([{ op: '-' }], () => 1);
    function never(sum: Sum) {
      paint(Colour.Blue); // error
      run(sum); // error
      if (sum.op !== '*') run(sum);
    }`,
  );
  expect(messages.slice(0, 2)).toEqual([
    'paint has no method for Colour.Green, Colour.Blue, which its parameter colour accepts',
    'name has no method for { kind: "square" }, which its parameter shape accepts',
  ]);
});

test('a declaration that never ran makes a warning of the errors that it might mend', async () => {
  await check(`export function register() { assignTo(Animal, Swim); assignTo(Date, Swim); }
    export function give(type: new () => object) { assignTo(type, Fly); }
    function never() {
      Swim.swim(new Bat()); // warning
      Swim.swim(new Rock()); // error
      Fly.fly(new Rock(), 1); // warning
    }`);
});

test('an expectation accepts the finding below it, and is one where there is none', async () => {
  await check(`function never() {
      // binary-traits-expect-error It shows the message.

      Fly.fly(1, 1);
      // binary-traits-expect-error // error
      Swim.swim(1);
      const text = '// binary-traits-expect-error';
      Fly.fly(text, 1); // error
    }`);
});

test('a finding names the line, the argument and the cure, and the last line counts', async () => {
  const { run } = compiled({
    'src/fly.ts': TRAITS,
    'src/zoo.ts': `${HEAD}\nexport const launch = (pet: Duck | Rock) => Fly.fly(pet, 10);`,
    'package.json': { 'binary-traits': { include: ['src'], calls: true, quiet: true } },
  });
  const { stdout, status } = await run('check');
  expect(stdout.replace(/tsc [\d.]+/, 'tsc')).toBe(text`
    ❌ src/zoo.ts:2  Fly.fly(pet, 10) fails when pet is Rock
       Rock lacks Can(Fly)
       help: add @assign(Can(Fly)) to Rock, and give it these methods: fly, or test with hasTrait(pet, Fly) first
    
    Failed: checked 5 types in 2 modules, with tsc; 1 call error. Calls: 1 proved, 0 could not be.
    `);
  expect(status).toBe(1);
});
