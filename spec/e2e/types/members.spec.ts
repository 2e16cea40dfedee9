import { compilerSpecs, declarationsOf } from '../../support/compile';

const PRELUDE = `
  import { mixin, reify, type Mixed } from 'binary-traits';
  export interface User { name: string }
  export declare const ada: User;
  @trait({ abstractMembers: ['all'] })
  export abstract class Repo<T> {
    abstract all(): T[];
    first(): T | undefined { return this.all()[0]; }
  }
  @trait
  export abstract class Audited {
    edits: number = 0;
    protected stamp(): number { return 1; }
    touch(): this { this.edits++; return this; }
  }
  export class Service {
    static kind: string = 'service';
    constructor(readonly users: User[]) {}
  }`;
const { accepts, rejects } = compilerSpecs(PRELUDE);

/** The text must come within the message's first lines, which is all that an editor's hover shows. */
const early = (text: string) => new RegExp(`^(.*\\n){0,2}.*${text}`);

describe('mixin', () => {
  accepts(
    "keeps the base's constructor and statics, type arguments, this types and protected members",
    `export class Users extends mixin(Service, Repo<User>, Can(Audited), Cannot(Repo)) {
       all() { this.stamp(); return this.users; }
       override first() { return super.first(); }
     }
     typeOf(new Users([ada]).touch()).is<Users>();
     typeOf(new Users([ada]).first()).is<User | undefined>();
     typeOf(Users.kind).is<string>();
     export const repo: Repo<User> = new Users([]);`,
  );
  accepts(
    'takes a generic class, a built-in, a trait or a protected constructor as the base',
    `class Box<T> { constructor(readonly value: T) {} }
     class Crate<T> extends mixin(Box, Audited)<T> {}
     typeOf(new Crate(1).touch().value).is<number>();
     class Failure extends mixin(Error, Audited) {}
     class List extends mixin(Array, Audited)<string> {}
     class Bare extends mixin(Object, Audited) {}
     class Both extends mixin(Audited, Repo<number>) { all() { return [1]; } }
     class Guarded { protected constructor(readonly id: number) {} }
     class Open extends mixin(Guarded, Audited) { constructor() { super(1); } }
     [new Failure('no').message, new List()[0].length, new Bare().edits, new Both().edits, new Open().id];`,
  );
  accepts(
    'lets the base or another trait supply an abstract member',
    `class Rows { all() { return [ada]; } }
     @trait abstract class Empty { all(): User[] { return []; } }
     class A extends mixin(Rows, Repo<User>) {}
     class B extends mixin(Object, Repo<User>, Empty) {}
     [new A().first()?.name, new B().first()?.name];`,
  );
  accepts(
    "lets a trait narrow a base's member",
    `class Base { toJSON(): unknown { return 1; } }
     @trait abstract class Json { toJSON(): object { return {}; } }
     class A extends mixin(Base, Json) {}`,
  );
  accepts(
    'serves a sub-trait, and a generic function',
    `@trait abstract class Store extends mixin(Repo<User>, Audited) { save() { return this.touch().all(); } }
     class Shop extends mixin(Service, Store) { all() { return this.users; } }
     typeOf(new Shop([]).save()).is<User[]>();
     function audited<B extends new (...args: any[]) => object>(Base: B) { return mixin(Base, Audited); }
     class Logged extends audited(Service) {}
     new Logged([]).touch().users;`,
  );
  accepts(
    'passes a type parameter to a generic trait that is the base',
    `@trait abstract class Bag<T> { items: T[] = []; }
     class Sack<T> extends mixin(Bag, Audited)<T> {}
     typeOf(new Sack<User>().items).is<User[]>();`,
  );
  accepts(
    'takes a base and a trait with a common ancestor whose methods return this',
    `import { EventEmitter } from 'node:events';
     import { Socket } from 'node:net';
     class Feed extends EventEmitter { private cursor = 0; }
     @trait abstract class Pings extends EventEmitter { protected sent = 0; ping() { return this.emit('ping'); } }
     class Live extends mixin(Feed, Pings) {}
     class Ticks extends EventEmitter<{ tick: [number] }> { rate = 1; }
     class Clock extends mixin(Ticks, Pings) {}
     class Wire extends mixin(Socket, Pings, Audited) {}
     typeOf(new Live().on('ping', () => {})).is<Live>();
     new Wire().once('close', () => {}).touch().ping();`,
  );
  accepts(
    'reads this as the mixed class, in a result, a parameter and a field',
    `class Leaf {
       #id = 0;
       parent?: this;
       copy(): this { return this; }
       reset(): this { return this; }
       equals(other: this) { return other.#id === this.#id; }
       precedes(other: Leaf) { return other.#id > this.#id; }
     }
     @trait abstract class Tree {
       protected depth = 0;
       abstract parent?: this;
       abstract copy(): this;
       abstract reset(): Tree;
       abstract equals(other: this): boolean;
       abstract precedes(other: this): boolean;
     }
     class Twig extends mixin(Leaf, Tree) {}
     typeOf(new Twig().copy()).is<Twig>();`,
  );
  for (const [ofBase, ofTrait] of [
    ['to(place: string): this { return this; }', 'to(place: number): this'],
    ['to(): number { return 1; }', 'to(): this'],
    ['to = 1', 'to: this'],
  ]) {
    rejects(
      `still refuses ${ofBase} for ${ofTrait}`,
      `class Van { wheels = 4; ${ofBase} }
       @trait abstract class Moves { speed = 0; abstract ${ofTrait}; }
       mixin(Van, Moves);`,
      /^.*"to"/,
    );
  }
  accepts(
    'can be constructed at once',
    `new (mixin(Service, Audited))([]).touch();
     class Rows { all() { return [ada]; } }
     new (mixin(Rows, Repo<User>))().first();`,
  );
  rejects(
    'names a member that a class expression lacks',
    'new (class extends mixin(Service, Repo<User>) {})([]);',
    early("does not implement inherited abstract member '?all"),
  );
  rejects(
    'refuses a trait whose constructor needs arguments',
    '@trait abstract class Labelled { constructor(readonly label: string) {} }\nmixin(Service, Labelled);',
    /'typeof Labelled' is not assignable/,
  );
  rejects(
    'names a missing member',
    'class Users extends mixin(Service, Repo<User>, Audited) {}',
    early("does not implement inherited abstract member '?all"),
  );
  rejects(
    'names a member with a wrong signature',
    'class Users extends mixin(Service, Repo<User>) { all() { return [1]; } }',
    /^Property 'all' in type 'Users' is not assignable/,
  );
  rejects(
    'names a member of the base that does not fit',
    'class Rows { all() { return 1; } }\nmixin(Rows, Repo<User>);',
    /^.*"all"/,
  );
  rejects(
    "holds a call to the base's constructor",
    'class Page extends mixin(Service, Audited) {}\nnew Page(42);',
    /'number' is not assignable to parameter of type 'User\[\]'/,
  );
});

describe('@assign', () => {
  accepts(
    'serves a generic class, with an interface of its name',
    `@assign(Repo) class Stack<T> { items: T[] = []; all() { return this.items; } }
     interface Stack<T> extends Repo<T> {}
     typeOf(new Stack<number>().first()).is<number | undefined>();`,
  );
  rejects(
    'names the member that needs that interface',
    '@assign(Repo<User>) class Users { all() { return [ada]; } }',
    /'first' is missing/,
  );
  rejects(
    'holds the class to a type argument',
    '@assign(Repo<User>) class Ids { all() { return [1]; } }\ninterface Ids extends Repo<number> {}',
    /all\(\)/,
  );
});

describe('a bound', () => {
  const NEWEST = 'function newest(repo: Repo<User>) { return repo.first(); }\n';
  rejects(
    'refuses a primitive',
    `${NEWEST}newest(42);`,
    /'number' is not assignable to parameter of type 'Repo<User>'/,
  );
  rejects(
    'names the member that an argument lacks',
    `${NEWEST}class Rock { all() { return [ada]; } }\nnewest(new Rock());`,
    early("'first' is missing"),
  );
  accepts(
    'is met by narrowing, and by the parameter of a method',
    `declare const value: unknown;
     if (hasTrait(value, Audited)) value.touch();
     if (value instanceof Audited) value.touch();
     traitfn<(thing: unknown) => string | undefined>('name').when([Repo<User>], (repo) => repo.first()?.name);`,
  );
});

describe('abstractMembers', () => {
  accepts(
    'takes symbols and inherited keys, and options that are typed loosely',
    `import type { TraitOptions } from 'binary-traits';
     declare const options: TraitOptions;
     @trait(options) abstract class Loose {}
     @trait({ abstractMembers: [Symbol.iterator, 'all'] })
     abstract class Each extends Repo<1> { abstract [Symbol.iterator](): Iterator<1>; }`,
  );
  rejects(
    'names a key that the trait lacks',
    "@trait({ abstractMembers: ['al'] }) abstract class Rows { abstract all(): void; }",
    /lists al, which is no public member/,
  );
});

describe('reify', () => {
  const FLY =
    '@trait abstract class Fly { @required static fly: (self: Self, altitude: number) => string; }\n';
  accepts(
    'gives the trait, and types this and the static contracts',
    `${FLY}typeOf(reify(Repo<User>, { all: () => [ada], first() { return this.all()[1]; } })).is<Repo<User>>();
     typeOf(reify(Can(Audited)).edits).is<number>();
     Fly.fly(reify(Fly, { fly: (altitude) => altitude.toFixed() }), 1);`,
  );
  rejects(
    'names a misspelt member',
    'reify(Repo<User>, { al: () => [ada] });',
    early("'al' does not exist"),
  );
  rejects(
    'holds a member to the type argument',
    'reify(Repo<User>, { all: () => [1] });',
    /'number' is not assignable to type 'User'/,
  );
  rejects(
    'holds a static contract to its signature',
    `${FLY}reify(Fly, { fly: () => 1 });`,
    /'number' is not assignable to type 'string'/,
  );
});

test('a library can emit the declarations of such classes', () => {
  const declarations = declarationsOf(`import { trait } from 'binary-traits'; ${PRELUDE}
    export class Users extends mixin(Service, Repo<User>, Audited) { all() { return this.users; } }
    export const empty = reify(Repo<User>, { all: () => [] });`);
  expect(declarations).toContain(
    'declare const Users_base: Mixed<typeof Service, Repo<User> & Audited>;',
  );
  expect(declarations).toContain('empty: Repo<User>;');
});
