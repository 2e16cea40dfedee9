import { assign, assignTo, derive, field, fieldsOf, hasTrait, mixin } from 'binary-traits';
import { registryOf, required, trait } from 'binary-traits';
import { errorOf } from '../../../support/messages';
import { orders } from '../../../support/orders';
import { expectRejection } from '../../../support/registry';
import { repositories } from '../../../support/repositories';
import { assignElsewhere, disposeNewTraits } from '../../../support/traits';

const ownKeys = ({ prototype }) => Reflect.ownKeys(prototype).slice(1);

test("@assign puts the trait's very functions on the class's prototype, not enumerable", () => {
  const { Repo } = repositories();
  @assign(Repo)
  class Stack {
    all() {
      return [1, 2];
    }
  }
  expect([new Stack().first(), new Stack().size, [...new Stack()]]).toEqual([1, 2, [1, 2]]);
  expect(Object.getOwnPropertyDescriptor(Stack.prototype, 'first')).toEqual({
    value: Repo.prototype.first,
    writable: true,
    configurable: true,
    enumerable: false,
  });
});

test("the class's own member comes first, then the trait's, then an inherited one", () => {
  const { Repo, Service } = repositories();
  @assign(Repo)
  class Users extends Service {
    all() {
      return ['ada'];
    }
    get size() {
      return 'own';
    }
  }
  expect([new Users().first(), new Users().size]).toEqual(['ada', 'own']);
  expect(ownKeys(Service)).toEqual(['first']);
});

test("the parent's overrides stand, whichever class is assigned first", () => {
  for (const order of orders([0, 1])) {
    const { Walk } = repositories();
    class Parent {
      move() {
        return 'limps';
      }
    }
    class Child extends Parent {}
    for (const index of order) assign(Walk)([Parent, Child][index]);
    expect([new Child().move(), ownKeys(Child)]).toEqual(['limps', []]);
  }
});

test('separate decorators act as one, in any order', () => {
  const { Walk, Sail } = repositories();
  @trait
  abstract class Run extends Walk {
    move() {
      return 'runs';
    }
  }
  for (const [first, second] of orders([Walk, Run])) {
    expect(new (assign(second)(assign(first)(class {})))().move()).toBe('runs');
  }
  const Walker = assign(Walk)(class {});
  expect(errorOf(() => assign(Sail)(Walker)).code).toBe('conflict');
  expect([new Walker().move(), hasTrait(new Walker(), Sail)]).toEqual(['walks', false]);
});

test('a conflict throws at once, and leaves the prototype alone', () => {
  const { Repo, Walk, Sail } = repositories();
  class Duck {}
  expectRejection(
    () => assign(Repo, Walk, Sail)(Duck),
    `
    TraitError [conflict]: Sail and Walk both provide move, and Duck does not define it
      here: <Walk>
      and:  <Sail>
      help: define move in Duck, which can call Walk.prototype.move.call(this); if they mean different things, rename one
    `,
  );
  expect(ownKeys(Duck)).toEqual([]);
});

test('a trait with methods and fields is refused', () => {
  const { Audited } = repositories();
  expectRejection(
    () => assign(Audited)(class Page {}),
    `
    TraitError [invalid-declaration]: a decorator cannot give Page the trait Audited, which has the field edits
      help: write class Page extends mixin(Base, Audited), with Object if it has no base, or make the field abstract and declare it in Page
    `,
  );
});

test('so is one with a private member, or a constructor that throws', () => {
  @trait
  abstract class Hidden {
    #help() {}
    run() {
      this.#help();
    }
  }
  @trait
  abstract class Needy {
    constructor(options) {
      this.size = options.size;
    }
    run() {}
  }
  expect(errorOf(() => assign(Hidden)(class {})).message).toContain('private member #help');
  expect(errorOf(() => assign(Needy)(class {})).cause.name).toBe('TypeError');
});

test('fields are no obstacle if the parent has the trait, or if they have no value', () => {
  const { Audited } = repositories();
  @trait
  abstract class Greeter {
    name;
    greet() {
      return `hi ${this.name}`;
    }
  }
  @assign(Audited, Greeter)
  class Page extends mixin(Object, Audited) {
    name = 'page';
  }
  expect([new Page().touch(), new Page().greet()]).toEqual([1, 'hi page']);
});

test("fields alone are a shape, and a category's members are not copied", () => {
  class Ability {
    kind = 'ability';
    describe() {}
  }
  @trait
  abstract class Named extends Ability {
    name = 'none';
  }
  @trait
  abstract class Hop extends Ability {
    hop() {}
  }
  @assign(Named, Hop)
  class Frog {}
  assignTo(Date, Named);
  expect([ownKeys(Frog), { ...new Frog() }, hasTrait(new Date(), Named)]).toEqual([
    ['hop'],
    {},
    true,
  ]);
});

test('a mark on a getter carries over', () => {
  @trait
  abstract class Keyed {
    @field get key() {
      return 1;
    }
  }
  expect(fieldsOf(assign(Keyed)(class {})).map(({ key }) => key)).toEqual(['key']);
});

test("a class that a decorator further out replaces keeps its own members before the trait's", () => {
  const { Walk } = repositories();
  const wrap = (Class) => class extends Class {};
  @wrap
  @assign(Walk)
  class Snail {
    move() {
      return 'slides';
    }
  }
  expect([new Snail().move(), new Snail() instanceof Walk]).toEqual(['slides', true]);
});

test("what a decorator made of a trait's method is what is copied", () => {
  const loud = (method, _key, descriptor) => {
    const shout = () => (descriptor?.value ?? method)().toUpperCase();
    return descriptor ? { ...descriptor, value: shout } : shout;
  };
  @trait
  abstract class Talk {
    @loud talk() {
      return 'hi';
    }
  }
  expect(new (assign(Talk)(class {}))().talk()).toBe('HI');
});

describe('@derive', () => {
  function labels(implementations) {
    @trait({ derive: () => implementations })
    abstract class Label {
      @required static label;
      print() {
        return `<${Label.label(this)}>`;
      }
    }
    return Label;
  }

  test('gives the methods too', () => {
    @derive(labels({ label: () => 'box' }))
    class Box {}
    expect(new Box().print()).toBe('<box>');
  });

  test('takes them back if it is rejected', () => {
    class Box {}
    expect(errorOf(() => derive(labels({}))(Box)).code).toBe('missing-implementation');
    expect(ownKeys(Box)).toEqual([]);
  });
});

describe('dispose', () => {
  test('takes the members away with the trait, and leaves what replaced one', () => {
    const { Repo } = repositories();
    class Stack {}
    assignElsewhere(Stack, Repo);
    Stack.prototype.first = () => 'patched';
    disposeNewTraits();
    expect([ownKeys(Stack), hasTrait(new Stack(), Repo)]).toEqual([['first'], false]);
  });

  test('gives a subclass the members that it relied on its parent for', () => {
    const { Walk } = repositories();
    class Parent {}
    assignElsewhere(Parent, Walk);
    @assign(Walk)
    class Child extends Parent {}
    disposeNewTraits();
    expect([ownKeys(Parent), new Child().move()]).toEqual([[], 'walks']);
  });

  test('withdraws a mixin', () => {
    const { Audited } = repositories();
    class Page extends mixin(Object, Audited) {}
    expect(new Page().edits).toBe(0);
    expect(registryOf(__filename).types).toContain(Page);
    registryOf(__filename).dispose();
    expect([new Page() instanceof Audited, 'touch' in new Page(), { ...new Page() }]).toEqual([
      false,
      false,
      {},
    ]);
  });
});
