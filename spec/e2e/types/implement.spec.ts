import { compilerSpecs } from '../../support/compile';

const { accepts, rejects } = compilerSpecs(`
  @trait abstract class Fly {
    @required static fly: (self: Self, altitude: number) => string;
    @provided static liftoff(self: Self): string { return Fly.fly(self, 10); }
  }
  @trait abstract class Soar extends Fly { @required static soar: (self: Self) => void; }
  @trait abstract class Bird {}
  @trait abstract class Named { abstract name: string; }
  @trait abstract class Ord {
    @required({ args: [Self, Self] }) static max: <T extends Self>(a: T, b: T) => T;
  }
  @trait abstract class Parse {
    @required({ args: [ClassOf(Self), String] }) static parse: (type: SelfClass, text: string) => Self;
  }
  class Rocket { burn(altitude: number) { return 'burning to ' + altitude; } }
`);

describe('@implement', () => {
  accepts(
    'marks a method, an arrow field, or a member of any name',
    `
    class Duck {
      @implement(Fly) fly(altitude: number) { return 'flapping at ' + altitude; }
      @implement(Can(Fly)) liftoff = () => 'up';
      @implement(Fly.fly) flap(altitude: number) { return 'flap'; }
      @implement(Cannot(Soar)) soar() {}
    }
    implement(Fly)(Duck.prototype, 'fly');
    implement(Fly.fly)(Duck.prototype, 'flap');`,
  );
  accepts(
    'sees the contracts that a trait inherits',
    `class Eagle { @implement(Soar) fly(altitude: number) { return ''; } }`,
  );
  accepts(
    'allows wider or fewer parameters, and a narrower result',
    `
    class Duck { @implement(Fly) fly(altitude: unknown, style = 'flap') { return 'up' as const; } }
    class Moth { @implement(Fly) fly() { return ''; } }`,
  );
  accepts(
    'puts the class in the place of every Self',
    `
    class Size { n = 0; @implement(Ord) max(other: Size) { return other.n > this.n ? other : this; } }
    class Mass { n = 0; @implement(Ord) max(other: this): this { return other; } }`,
  );
  accepts(
    'drops the first Self wherever it stands',
    `
    class Pad { @required({ args: [Number, Self, String] }) static pad: (n: number, self: Self, fill?: string) => string; }
    class Word { @implement(Pad) pad(n: number, fill = ' ') { return fill.repeat(n); } }`,
  );
  accepts(
    'finds Self inside arrays, callbacks, promises and records',
    `
    class Tree {
      @required static adopt: (self: Self, children: readonly Self[], ...more: Self[]) => Promise<Self>;
      @required static visit: (self: Self, each: (node: Self) => void) => Iterable<Self>;
      @required static link: (self: Self, to: { left: Self; weight: number }, seen: Set<Self>) => void;
    }
    class Oak {
      rings = 0;
      @implement(Tree) async adopt(children: readonly Oak[], ...more: Oak[]) { return this; }
      @implement(Tree) *visit(each: (node: Oak) => void) { yield this; }
      @implement(Tree) link(to: { left: Oak; weight: number }, seen: Set<Oak>) {}
    }`,
  );
  accepts(
    'leaves alone the types that hold no Self, recursive or private ones too',
    `
    type Json = string | Json[] | { [key: string]: Json };
    class Sink { private parts: Sink[] = []; next?: Sink; }
    class Write { @required static write: (self: Self, sink: Sink, data: Json, at: Date) => Sink; }
    class Note { @implement(Write) write(sink: Sink, data: Json, at: Date) { return sink; } }`,
  );
  accepts(
    'works in generic classes, and honours their constraints',
    `
    class Label<T extends string> {
      constructor(readonly text: T) {}
      @implement(Fly) fly(): T { return this.text; }
      @implement(Ord) max(other: Label<T>) { return other; }
    }`,
  );
  accepts(
    'takes a protected method',
    `class Duck { @implement(Fly) protected fly(altitude: number) { return ''; } }`,
  );
  accepts(
    'takes a static method for a contract on the class',
    `class Id { n = 0; @implement(Parse) static parse(text: string) { return new Id(); } }`,
  );

  rejects(
    'rejects a parameter of another type',
    `class Duck { @implement(Fly) fly(altitude: string) { return ''; } }`,
    /fly.*'number' is not assignable to type 'string'/s,
  );
  rejects(
    'rejects a narrower parameter, which a method would normally get away with',
    `class Duck { @implement(Fly) fly(altitude: 1 | 2) { return ''; } }`,
    /fly.*'number' is not assignable/s,
  );
  rejects(
    'rejects a result of another type',
    `class Duck { @implement(Fly) fly() { return 1; } }`,
    /fly.*'number' is not assignable to type 'string'/s,
  );
  rejects(
    'rejects an extra required parameter',
    `class Duck { @implement(Fly) liftoff(speed: number) { return ''; } }`,
    /liftoff.*too few arguments/s,
  );
  rejects(
    'checks every parameter of a long contract',
    `
    class Plot { @required static plot: (self: Self, a: 1, b: 2, c: 3, d?: 4, e?: 5) => void; }
    class Pen { @implement(Plot) plot(a: 1, b: 2, c: 3, d?: 4, e?: 6) {} }`,
    /plot.*'e'/s,
  );
  rejects(
    'checks an arrow field',
    `class Duck { @implement(Fly) fly = (altitude: string) => altitude; }`,
    /fly.*'number' is not assignable/s,
  );
  rejects(
    'checks a member of another name',
    `class Duck { @implement(Fly.fly) flap() { return 1; } }`,
    /flap.*'number' is not assignable/s,
  );
  rejects(
    'checks a private method',
    `class Duck { @implement(Fly) private fly() { return 1; } }`,
    /fly.*'number' is not assignable to type 'string'/s,
  );
  rejects(
    'checks the function form',
    `class Duck { fly() { return 1; } } implement(Fly)(Duck.prototype, 'fly');`,
    /fly.*'number' is not assignable/s,
  );
  rejects(
    'rejects another class in the place of Self',
    `class Size { n = 0; @implement(Ord) max(other: Size) { return new Rocket(); } }`,
    /max.*Rocket/s,
  );
  rejects(
    'rejects a misspelt name',
    `class Duck { @implement(Fly) fli() { return ''; } }`,
    /fli names no contract of this trait/,
  );
  rejects(
    'rejects a static method for a contract on values',
    `class Duck { @implement(Fly) static fly() { return ''; } }`,
    /fly must not be static/,
  );
  rejects(
    'rejects an instance method for a contract on the class',
    `class Id { @implement(Parse) parse() { return this; } }`,
    /parse must be static/,
  );
});

describe('implement from outside', () => {
  accepts(
    'types the parameters, and needs no key',
    `
    implement(Fly, Rocket, {
      fly(rocket, altitude) {
        typeOf(rocket).is<Rocket>();
        typeOf(altitude).is<number>();
        return rocket.burn(altitude);
      },
    });
    implement(Cannot(Fly), Rocket, {});
    implement(Bird, Rocket, {});`,
  );
  accepts(
    'serves primitives, null and patterns',
    `
    implement(Ord, Number, { max: (a, b) => Math.max(a, b) });
    implement(Fly, Null, { fly: (self) => (typeOf(self).is<null>(), '') });
    implement(Fly, Is(Named), { fly: (self) => self.name });
    implement(Fly, Of(Array, String), { fly: (words) => words[0].trim() });`,
  );
  accepts(
    'passes the class to a contract on the class',
    `implement(Parse, Date, { parse: (type, text) => new type(text) });`,
  );
  accepts(
    'gives the nth Self of a relation its nth type',
    `
    @trait({ arity: 2 }) abstract class Convert {
      @required static ratio: (from: Self, to: Self, digits: number) => number;
      @required({ args: [Self, ClassOf(Self)] }) static convert: (from: Self, to: SelfClass) => Self;
    }
    class Celsius { c = 0; }
    class Kelvin { k = 0; }
    implement(Convert, [Celsius, Kelvin], {
      ratio: (from, to, digits) => from.c / to.k + digits,
      convert: (from, to) => new to(),
    });`,
  );
  rejects('rejects a misspelt key', `implement(Fly, Rocket, { fli: () => '' });`, /'fli'/);
  rejects(
    'rejects a key for a trait with no contracts',
    `implement(Bird, Rocket, { sing() {} });`,
    /has no contracts/,
  );
  rejects(
    'rejects a parameter of another type',
    `implement(Fly, Rocket, { fly: (rocket: Rocket, altitude: string) => '' });`,
    /fly.*'altitude'/s,
  );
  rejects(
    'rejects a result of another type',
    `implement(Fly, Rocket, { fly: () => 1 });`,
    /fly.*'number' is not assignable to type 'string'/s,
  );
  accepts(
    'takes a trait that came without types',
    `
    declare const Untyped: any;
    implement(Untyped, Rocket, { land() {} });
    class Duck { @implement(Untyped) land() {} }`,
  );
  rejects('holds a class to the shape', `implement(Named, Rocket, {});`, /'name' is missing/);
});
