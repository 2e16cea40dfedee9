import { compilerSpecs } from '../../support/compile';

const { accepts, rejects } = compilerSpecs(`
  @trait abstract class Named { abstract name: string; }
  @trait abstract class Show { @required static show: (self: Self) => string; }
  class Dog { name = 'Rex'; }
  const show = traitfn<(value: unknown) => string>('show');
`);

describe('a parameter', () => {
  for (const [declared, pattern, narrowed] of [
    ['readonly number[] | string', 'Array', 'readonly number[]'],
    ['readonly [1, 2] | string[] | null', 'Array', 'readonly [1, 2] | string[]'],
    ['readonly unknown[] | string', 'Of(Array, Number)', 'number[]'],
    ['ReadonlySet<number> | string', 'Set', 'ReadonlySet<number>'],
    ['ReadonlyMap<string, Dog> | ReadonlySet<Dog>', 'Map', 'ReadonlyMap<string, Dog>'],
    ['ReadonlyMap<string, Dog> | ReadonlySet<Dog>', 'Set', 'ReadonlySet<Dog>'],
    ['readonly 1[] | ReadonlySet<2> | 3', 'AnyOf(Array, Set)', 'readonly 1[] | ReadonlySet<2>'],
    ['Iterable<number> | null', 'Array', 'number[]'],
    ['Iterable<number> | null', 'Object', 'Iterable<number>'],
    ['Iterable<[string, Dog]>', 'Map', 'Map<string, Dog>'],
    ['ArrayLike<number> | null', 'Array', 'number[]'],
    ['PromiseLike<number> | number', 'Promise', 'Promise<number>'],
    ['string | null', 'Not(Null)', 'string'],
    ['string | number', 'Not(String)', 'number'],
    ['bigint | boolean', 'Not(BigInt)', 'boolean'],
    ['string | readonly string[]', 'Not(Array)', 'string'],
    ['string | (() => string)', 'Not(Function)', 'string'],
    ['Dog | { length: number } | null', 'Not(Object)', 'string | null'],
    ['Dog | null | undefined', 'Not(AnyOf(Null, Undefined))', 'Dog'],
    ['Dog | null | undefined', 'AllOf(Not(Null), Not(Undefined))', 'Dog'],
    ['Dog | null', 'AnyOf(Not(Null), Null)', 'Dog | null'],
    ['Dog | string', 'Not(AllOf(String, Cannot(Named)))', 'Dog | string'],
    ['Dog | string', 'Not(Named)', 'Dog | string'],
    ['Error | string', 'Not(TypeError)', 'Error | string'],
    ['unknown', 'Not(Null)', 'unknown'],
    ['any', 'Not(Null)', 'any'],
    ['any', 'Any', 'any'],
    ['any', 'Dog', 'Dog'],
  ]) {
    accepts(
      `of type ${declared} that matches ${pattern} is ${narrowed}`,
      `traitfn<(value: ${declared}) => void>('fn')
        .when([${pattern}], (value) => typeOf(value).is<${narrowed}>());`,
    );
  }

  accepts(
    'under Rest loses what a negation rules out',
    `traitfn<(...all: (Dog | null)[]) => void>('fn')
      .when([Rest(Not(Null))], (...all) => typeOf(all).is<Dog[]>());`,
  );
});

describe('a generic function', () => {
  accepts(
    'adds a method for a class that it is given',
    `
    function register<T>(type: new () => T, print: (value: T) => string) {
      show.when([type], (value) => print(value));
      show.when([type], print);
      traitfn<(value: Dog | string | null) => string>('fn').when([type], (value) => print(value));
    }`,
  );
  accepts(
    'keeps the declared type of the parameter',
    `
    function register<T>(type: abstract new () => T, print: (value: T) => string) {
      traitfn<(dog: Dog) => string>('fn').when([type], (dog) => dog.name + print(dog));
    }`,
  );
  accepts(
    'implements a trait for a class that it is given',
    `
    function register<T>(type: new () => T, print: (value: T) => string) {
      implement(Show, type, { show: (value) => print(value) });
    }`,
  );
  accepts(
    'makes a trait function with a result of its choice',
    `
    function constant<T>(result: T) {
      return traitfn<(value: unknown) => T>('fn').when([Number], (n) => (n.toFixed(), result));
    }`,
  );
  accepts(
    'narrows a parameter of a type of its choice',
    `
    function printer<T>(print: (value: T) => string) {
      return traitfn<(value: T) => string>('fn')
        .when([Number], (n) => n.toFixed())
        .when([Dog], (dog) => dog.name + print(dog))
        .when([Array], (list) => list.join())
        .when([Not(Null)], (value) => print(value))
        .when([Any], (value) => print(value));
    }`,
  );
  rejects(
    'may assume nothing more of that class',
    `function register<T>(type: new () => T) { show.when([type], (value) => value.name); }`,
    /'name' does not exist/,
  );
});

describe('an overloaded trait function', () => {
  const twice = `
    const twice = traitfn<{
      (value: number): number;
      (value: string, glue: string): string;
      (value: Dog): Dog[];
    }>('twice');`;

  accepts(
    'takes a method for each overload',
    `${twice}
    twice
      .when([Number], (n) => n * 2)
      .when([String], (text, glue) => text + glue.trim() + text)
      .when([Dog], (dog) => [dog, dog]);
    typeOf(twice(1)).is<number>();`,
  );
  accepts(
    'takes a method that spans overloads',
    `${twice} twice.when([Any], (value) => (typeOf(value).is<number | string | Dog>(), 0));`,
  );
  accepts(
    'gives a method that spans overloads the parameters of each',
    `
    traitfn<{ (a: Dog): void; (a: Dog, b?: 1): void; (a: Dog, ...more: 2[]): void }>('fn')
      .when([Dog], (a, b, ...more) => (typeOf(b).is<1 | 2 | undefined>(), typeOf(more).is<2[]>()));`,
  );
  rejects(
    'holds a method to the result of its overload',
    `${twice} twice.when([Number], (n) => String(n));`,
    /'string' is not assignable to type 'number'/,
  );
});
