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

describe('@assign and assignTo', () => {
  accepts(
    'take sides and bare traits, and leave a missing method to check',
    `
    @assign(Can(Fly), Bird, Cannot(Named)) class Duck {}
    @assign(Fly) class Only { private constructor() {} }
    assign(Can(Soar))(Duck);
    assignTo(Rocket, Can(Fly), Cannot(Bird));
    assignTo(Null, Bird);
    assignTo(Of(Array, Number), Is(Bird));
    assignTo([Number, String], Is(Bird));`,
  );
  accepts(
    'take methods that fit their contracts by name',
    `
    @assign(Fly, Ord, Parse, Named) class Duck<T> {
      name = 'duck';
      fly(altitude: number) { return ''; }
      max(other: Duck<T>) { return other; }
      static parse(text: string) { return new Duck(); }
    }
    @assign(Parse) class Heir extends Parse { n = 0; }`,
  );
  accepts(
    'work inside a mixin',
    `
    function flying<Base extends new (...args: any[]) => object>(base: Base) {
      @assign(Fly, Named) class Flying extends base {
        name = 'flier';
        @implement(Fly) fly(altitude: number) { return ''; }
      }
      return Flying;
    }`,
  );
  accepts('do not take a data field for a method', `@assign(Fly) class Trap { fly = true; }`);
  accepts(
    'leave the shape of an abstract base to its subclasses',
    `
    @assign(Named, Fly, { abstract: true }) abstract class Base {}
    assignTo(Rocket, Named, { abstract: true });`,
  );
  accepts(
    'assignTo lets a method share a name with a contract',
    `class Zip { fly(open: boolean) {} } assignTo(Zip, Can(Fly));`,
  );
  rejects(
    '@assign holds a class to the shape',
    `@assign(Fly, Has(Named)) class Duck {}`,
    /'name' is missing/,
  );
  rejects('assignTo holds a type to the shape', `assignTo(Number, Named);`, /'name' is missing/);
  rejects(
    'assignTo holds a pattern to the shape',
    `assignTo(Of(Array, Any), Named);`,
    /'name' is missing/,
  );
  rejects(
    '@assign checks a method by name',
    `@assign(Bird, Can(Soar)) class Duck { fly(altitude: string) { return ''; } }`,
    /fly.*'number' is not assignable/s,
  );
  rejects(
    '@assign checks a static method by name',
    `@assign(Parse) class Id { static parse(text: number) { return new Id(); } }`,
    /parse.*'string' is not assignable/s,
  );
  rejects(
    '@assign rejects a misspelt option',
    `@assign(Fly, { abstrct: true }) class Duck {}`,
    /abstrct/,
  );
});
