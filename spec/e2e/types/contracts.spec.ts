import { compilerSpecs } from '../../support/compile';

const { accepts, rejects } = compilerSpecs();

describe('@trait', () => {
  accepts(
    'is written bare, called, with options, or as a function',
    `
    @trait abstract class Fly {}
    @trait() abstract class Swim {}
    @trait({ prefix: ['Is', 'Not'], purpose: 'both', with: [Can(Fly), Cannot(Swim)] })
    abstract class Airborne {}
    @trait({ extends: [Swim], structural: true }) abstract class Soar extends Fly {}
    class Plain {}
    trait(Plain);
    trait({ purpose: 'plain' })(Plain);`,
  );

  accepts(
    'takes rules, and guards for the parts of a relation',
    `
    @trait({ when: (type) => type === Number || type === Null }) abstract class Nice {}
    @trait({ when: (type) => typeof type === 'function' && 'length' in type.prototype })
    abstract class Long {}
    @trait({ arity: 2, when: (a, b) => a === b || traitOf(Nice, a).positive }) abstract class Same {}
    @trait({ arity: 2, with: [Is(Nice).on(0), Not(Nice).on(1)] }) abstract class OddCouple {}`,
  );

  rejects('rejects a misspelt option', `@trait({ purpse: 'x' }) abstract class Fly {}`, /purpse/);
  rejects('rejects a part that is no trait', `@trait({ with: [Any] }) class Fly {}`, /AnyPattern/);
});

describe('@required and @provided', () => {
  accepts(
    'are written bare, called, with options, or as functions',
    `
    @trait abstract class Fly {
      @required static fly: (self: Self, altitude: number) => string;
      @required() static land: (self: Self) => void;
      @required({ returns: true }) static safe: (self: Self) => boolean;
      @required({ side: Cannot, returns: String }) static excuse: (self: Self) => string;
      @provided static liftoff(self: Self): string { return Fly.fly(self, 10); }
      @provided() static hover(self: Self) { return Fly.fly(self, 1); }
      @provided({ args: [Self, Number] }) static climb(self: Self, by = 1) { return by; }
    }
    required(Fly, 'fly');
    required({ args: [Self, Number] })(Fly, 'fly');
    provided(Fly, 'liftoff');`,
  );

  accepts(
    'let a call pass any value as Self',
    `
    @trait abstract class Eq { @required static equals: (a: Self, b: unknown) => boolean; }
    declare const value: unknown;
    for (const each of [value, null, undefined, 1, { a: 1 }]) Eq.equals(each, each);
    Eq.equals({ a: 1 }, 1);`,
  );

  accepts(
    'take generic contracts, whose calls keep their types',
    `
    @trait abstract class Ord {
      @required({ args: [Self, Self] }) static max: <T extends Self>(a: T, b: T) => T;
      @required static min: <T extends Self>(a: T, b: T) => T;
      @required static clone: <T extends Self>(x: T) => T;
    }
    typeOf(Ord.clone(new Date())).is<Date>();`,
  );

  accepts(
    'take Self anywhere that args puts it',
    `
    @trait abstract class Pad {
      @required({ args: [Number, Number, Self] }) static pad: (a: number, b: number, self: Self) => string;
      @required({ args: [Self, Any, Self] }) static mix: (a: Self, how: any, b?: Self) => Self;
      @required({ args: [Self, Rest(Number)] }) static sum: (a: Self, ...more: number[]) => number;
      @required static set: (self: Self, values: Record<string, unknown>) => void;
    }`,
  );

  accepts(
    'take ClassOf(Self) for a parameter of type SelfClass',
    `
    @trait abstract class Parse {
      @required({ args: [ClassOf(Self), String] })
      static parse: <T extends Self>(type: SelfClass<T>, text: string) => T;
      @required({ args: [ClassOf(Self)] })
      static empty: <C extends SelfClass>(type: C) => Matched<C>;
    }
    class Id { private constructor(readonly text: string) {} }
    typeOf(Parse.parse(Id, '1')).is<Id>();
    typeOf(Parse.empty(String)).is<string>();`,
  );

  rejects(
    'reject a contract with no Self',
    `class Fly { @required static fly: (altitude: number) => string; }`,
    /fly must take Self first/,
  );
  rejects(
    'do not take unknown for Self',
    `class Fly { @provided static liftoff(self: unknown) {} }`,
    /liftoff must take Self first/,
  );
  rejects(
    'reject a later Self that no args announces',
    `class Pad { @required({ returns: String }) static pad: (width: number, self: Self) => string; }`,
    /pad must take Self first/,
  );
  rejects(
    'reject a Self in another place than args says',
    `class Pad { @required({ args: [Self, Number] }) static pad: (width: number, self: Self) => string; }`,
    /pad has Self in other places than args says/,
  );
  rejects(
    'reject a second Self that args leaves out',
    `class Ord { @required({ args: [Self] }) static max: <T extends Self>(a: T, b: T) => T; }`,
    /max has Self in other places/,
  );
  rejects(
    'reject Self where args says ClassOf(Self)',
    `class Parse { @required({ args: [ClassOf(Self)] }) static parse: (type: Self) => Self; }`,
    /parse has Self in other places/,
  );
  rejects(
    'reject an instance member',
    `class Fly { @required fly!: (self: Self) => string; }`,
    /fly must be static/,
  );
  rejects(
    'reject a member that is no function',
    `class Fly { @required static wings: number; }`,
    /wings must be a static member with a function type/,
  );
  rejects(
    'reject a misspelt key in the function form',
    `class Fly { static fly: (self: Self) => void; } required(Fly, 'fli');`,
    /fli must be a static member/,
  );
  rejects(
    'reject a misspelt option',
    `class Fly { @required({ retruns: String }) static fly: (self: Self) => string; }`,
    /retruns/,
  );
});

describe('laws and examples', () => {
  accepts(
    'a law gives a boolean, now or later',
    `
    @trait abstract class Eq {
      @law static symmetric(a: Self, b: Self): boolean { return a === b; }
      @law static async settles(a: Self) { return a === a; }
    }
    law(Eq, 'symmetric');`,
  );
  rejects(
    'a law must give a verdict',
    `class Eq { @law static symmetric(a: Self) {} }`,
    /symmetric must be a static method that returns boolean/,
  );
  accepts(
    'examples may name the class that they decorate',
    `
    @examples(() => [new Point(0), new Point(1)])
    class Point { constructor(readonly x: number) {} }
    examplesFor(Number, () => [0, NaN]);
    examplesFor(Null, () => [null]);`,
  );
  rejects(
    'examples must be instances of their class',
    `@examples(() => ['origin']) class Point { x = 0; }`,
    /examples must be instances/,
  );
  rejects(
    'examples must be of their type',
    `examplesFor(Number, () => ['1']);`,
    /'string'.*'number'/,
  );
});

describe('@derive and @field', () => {
  const derivable = `
    @trait({
      derive: (type, { fields, options, compile }) => ({
        show: compile<(self: object) => string>('', { type }) ?? ((self) => fields.map((f) => f.get(self)).join()),
        pad: (self: Date, width: number) => (options.empty ? '' : type.name.padEnd(width)),
      }),
    })
    abstract class Show {}`;

  accepts(
    'take traits, options and every kind of field',
    `${derivable}
    @derive(Show) class Point {
      @field x = 0;
      @field() private y = 0;
      @field({ skip: true }) cache?: string;
      @field get norm() { return this.x + this.y; }
      @field accessor z = 0;
    }
    @derive(Show, Show, { empty: true }) class Unit {}
    field(Point.prototype, 'x');
    field({ skip: true })(Point.prototype, 'cache');`,
  );
  accepts('take a #private field', `class Secret { @field #key = 1; }`, ['standard']);
  rejects(
    'reject a misspelt derive option',
    `${derivable} @derive(Show, { emty: true }) class Unit {}`,
    /emty/,
  );
  rejects('reject a misspelt field option', `class Point { @field({ skp: true }) x = 0; }`, /skp/);
});
