import { assign, assignTo, derive, field, implement, variant } from 'binary-traits';
import { Clone, Eq, Hash, HashMap, HashSet, Ord, Show } from 'binary-traits/std';
import { Decimal } from 'decimal.js';
import { current, produce } from 'immer';
import { STD_MESSAGES } from '../../lib/std/messages';
import { followHelp } from '../support/help';

const alike = (Class) => Eq.equals(new Class(), new Class());
const withId = () =>
  class Row {
    id = 1;
    name = '';
  };
const handWritten = () =>
  assign(Eq)(
    class Tag {
      text = '';
      equals(other) {
        return other.text === this.text;
      }
    },
  );
const holding = (make) =>
  class Box {
    held = make();
  };
const chain = (Link) =>
  Array.from({ length: 300 }).reduce((next) => Object.assign(new Link(), { next }), null);

function withPrivateField() {
  return class Vault {
    #gold = 1;
    get gold() {
      return this.#gold;
    }
  };
}

function byHand(Class, standard, methods) {
  Object.assign(Class.prototype, methods);
  return assign(standard)(Class);
}

function ordersWith(options): boolean {
  const Box = holding(() => new Decimal(1));
  field(options)(Box.prototype, 'held');
  derive(Ord)(Box);
  return Ord.compare(new Box(), new Box()) === 0;
}

function afterRecipe(keep) {
  let kept;
  produce({ n: [1] }, (draft) => void (kept = keep(draft)));
  return [kept];
}

const unordered = () => ordersWith({});

let Email;

followHelp(
  {
    empty: [
      [
        '@derive(Eq, { empty: true })',
        ({ Dog }) => alike(derive(Eq)(Dog)),
        ({ Blank }) => alike(derive(Eq, { empty: true })(Blank)),
      ],
    ],
    'opaque base': [
      [
        'implement Eq by hand',
        () => derive(Eq)(class extends WeakMap {}),
        () => alike(byHand(class extends WeakMap {}, Eq, { equals: () => true })),
      ],
    ],
    'private field': [
      [
        'put @field on gold',
        () => derive(Eq)(withPrivateField()),
        () => {
          const Vault = withPrivateField();
          field(Vault.prototype, 'gold');
          return alike(derive(Eq)(Vault));
        },
      ],
    ],
    only: [
      [
        'did you mean name?',
        () => alike(derive(Eq, { only: ['nam'] })(withId())),
        () => alike(derive(Eq, { only: ['name'] })(withId())),
      ],
    ],
    'getter in only': [
      [
        'a getter that returns',
        () =>
          derive(Eq, { only: ['id'] })(
            class {
              id() {}
            },
          ),
        () =>
          alike(
            derive(Eq, { only: ['id'] })(
              class {
                get id() {
                  return 1;
                }
              },
            ),
          ),
      ],
    ],
    'one only': [
      [
        '@derive(Eq, Hash, { only: […] })',
        () => derive(Hash, { only: ['name'] })(derive(Eq, { only: ['id'] })(withId())),
        () => {
          const Row = derive(Eq, Hash, { only: ['id', 'name'] })(withId());
          return new HashSet([new Row()]).has(new Row());
        },
      ],
    ],
    'real value': [
      [
        'pass the Map itself',
        () => Clone.clone(new Proxy(new Map(), {})),
        () => Clone.clone(new Map()).size === 0,
      ],
    ],
    revoked: [
      [
        'a draft is revoked',
        () => Show.show(afterRecipe((draft) => draft)),
        () => Show.show(afterRecipe(current)) === '[{ n: [1] }]',
      ],
    ],
    'order by hand': [
      [
        'implement Ord by hand',
        () => derive(Ord)(class extends Set {}),
        () => {
          const Bag = byHand(class extends Set {}, Ord, { compare: () => 0 });
          return Ord.compare(new Bag(), new Bag()) === 0;
        },
      ],
    ],
    construct: [
      [
        '{ construct: (original: Vault) => new Vault(…) }',
        () => derive(Clone)(withPrivateField()),
        () => {
          const Vault = withPrivateField();
          derive(Clone, { construct: () => new Vault() })(Vault);
          return Clone.clone(new Vault()).gold === 1;
        },
      ],
    ],
    agreement: [
      [
        'derive Eq too',
        () => derive(Hash)(handWritten()),
        () => {
          const Tag = derive(Eq, Hash)(handWritten());
          return new HashSet([new Tag()]).has(new Tag());
        },
      ],
      [
        'compare(other) { return Ord.compare([',
        () => derive(Ord)(handWritten()),
        () => {
          const Tag = byHand(handWritten(), Ord, {
            compare(other) {
              return Ord.compare([this.text], [other.text]);
            },
          });
          return Ord.compare(new Tag(), new Tag()) === 0;
        },
      ],
    ],
    'variant agreement': [
      [
        'implement(Hash, Variant, { hash: (self) => Hash.hash([…what equals compares]) })',
        () => {
          Email = variant('Email', { kind: 'email' });
          implement(Eq, Email, { equals: (a, b) => a.id === b.id });
          Hash.hash({ kind: 'email' });
        },
        () => {
          implement(Hash, Email, { hash: (self) => Hash.hash([self.id]) });
          return new HashSet([{ kind: 'email', id: 1 }]).has({ kind: 'email', id: 1, seen: true });
        },
      ],
    ],
    'long chain': [
      [
        'derive the trait for the links',
        () => {
          const Link = byHand(class {}, Eq, {
            equals(other) {
              return Eq.equals([this.next], [other.next]);
            },
          });
          Eq.equals(chain(Link), chain(Link));
        },
        () => {
          const Link = derive(Eq)(class {});
          return Eq.equals(chain(Link), chain(Link));
        },
      ],
    ],
    'hash cycle': [
      [
        'let this error pass',
        () => {
          let caught;
          const Ring = byHand(handWritten(), Hash, {
            hash() {
              try {
                return Hash.hash([this]);
              } catch (error) {
                caught = error;
                return 0;
              }
            },
          });
          Hash.hash([new Ring()]);
          throw caught;
        },
        () => {
          const Ring = byHand(handWritten(), Hash, {
            hash() {
              return Hash.hash([this]);
            },
          });
          return Number.isInteger(Hash.hash([new Ring()]));
        },
      ],
    ],
    'one type': [
      ['values of one type', () => Ord.compare([1], ['2']), () => Ord.compare([1], [2]) < 0],
    ],
    'give order': [
      ['@field({ by: (value) => … })', unordered, () => ordersWith({ by: Number })],
      ['@field({ skip: [Eq] })', unordered, () => ordersWith({ skip: [Eq] })],
      [
        'implement(Ord, …)',
        unordered,
        () => {
          implement(Ord, Decimal, { compare: (a, b) => a.cmp(b) });
          return unordered();
        },
      ],
    ],
    'give hash': [
      [
        'add @assign(Hash) to Tag, and hash() {',
        () => new HashSet([new (handWritten())()]),
        () => {
          const Tag = byHand(handWritten(), Hash, {
            hash() {
              return Hash.hash([this.text]);
            },
          });
          return new HashSet([new Tag()]).has(new Tag());
        },
      ],
    ],
    callback: [
      [
        'pass a callback',
        () => new HashMap().getOrInsertComputed(1, true),
        () => new HashMap().getOrInsertComputed(1, () => true),
      ],
    ],
    entries: [
      [
        'Object.entries(record)',
        () => new HashMap({ a: true }),
        () => new HashMap(Object.entries({ a: true })).get('a'),
      ],
    ],
    members: [['an array of members', () => new HashSet(1), () => new HashSet([1]).has(1)]],
    receiver: [
      [
        '(key) => map.get(key)',
        () => [1].map(new HashMap().get),
        () => {
          const map = new HashMap([[1, true]]);
          return [1].map((key) => map.get(key))[0];
        },
      ],
    ],
    set: [
      [
        'new HashSet(values)',
        () => new HashSet([1]).isSubsetOf([1]),
        () => new HashSet([1]).isSubsetOf(new HashSet([1])),
      ],
    ],
  },
  Object.keys(STD_MESSAGES),
);

describe('for a type that a user cannot edit', () => {
  followHelp({
    'a standard trait is missing': [
      [
        'call implement(Hash, Decimal, { hash(…) {…} })',
        () => Hash.hash(new Decimal(1)),
        () => {
          implement(Hash, Decimal, { hash: Number });
          return Hash.hash(new Decimal(1)) === 1;
        },
      ],
      [
        'call implement(Eq, Blob, { equals(…) {…} })',
        () => alike(Blob),
        () => {
          implement(Eq, Blob, { equals: () => true });
          return alike(Blob);
        },
      ],
      [
        'call implement(Ord, Error, { compare(…) {…} })',
        () => Ord.compare(new Error(), new Error()),
        () => {
          implement(Ord, Error, { compare: () => 0 });
          return Ord.compare(new Error(), new Error()) === 0;
        },
      ],
      [
        'call assignTo(Decimal, Has(Eq))',
        () => Eq.equals(new Decimal(1), new Decimal(1)),
        () => {
          assignTo(Decimal, Eq);
          return Eq.equals(new Decimal(1), new Decimal(1));
        },
      ],
    ],
  });
});
