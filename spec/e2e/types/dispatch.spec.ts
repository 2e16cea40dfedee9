import { compilerSpecs } from '../../support/compile';

const { accepts, rejects } = compilerSpecs(`
  @trait abstract class Fly {}
  @trait abstract class Swim {}
  @trait abstract class Named { abstract name: string; }
  class Duck { quack() { return 'quack'; } }
  class Dog { name = 'Rex'; }
  const show = traitfn<(value: unknown) => string>('show');
  const pair = traitfn<(a: unknown, b: unknown) => string>('pair');
  declare function match<P>(pattern: P): Matched<P>;
`);

describe('patterns', () => {
  accepts(
    'constructors of primitives match the primitives',
    `
    typeOf(match(Number)).is<number>();
    typeOf(match(String)).is<string>();
    typeOf(match(Boolean)).is<boolean>();
    typeOf(match(BigInt)).is<bigint>();
    typeOf(match(Symbol)).is<symbol>();
    typeOf(match(Null)).is<null>();
    typeOf(match(Undefined)).is<undefined>();
    typeOf(match(Object)).is<object>();
    typeOf(match(PlainObject)).is<Record<PropertyKey, unknown>>();`,
  );
  accepts(
    'a class matches its instances, whatever its constructor',
    `
    abstract class Shape { sides = 0; }
    class Only { private constructor(readonly id: number) {} }
    typeOf(match(Shape)).is<Shape>();
    typeOf(match(Only)).is<Only>();
    typeOf(match(Date)).is<Date>();
    typeOf(match(Array)).is<unknown[]>();`,
  );
  accepts(
    'combinators combine the types',
    `
    typeOf(match(Any)).is<unknown>();
    typeOf(match(AnyOf(Number, Null, Duck))).is<number | null | Duck>();
    typeOf(match(AllOf(Duck, Cannot(Fly), Dog))).is<Duck & Dog>();
    typeOf(match(Not(Number))).is<unknown>();
    typeOf(match(Not(Null))).is<unknown>();
    typeOf(match(HasMethod(show))).is<unknown>();
    typeOf(match(ClassOf(Duck))).is<typeof Duck>();
    typeOf(match(Of(Array, Of(Set, Number)))).is<Set<number>[]>();
    typeOf(match(Of(Map, String))).is<Map<unknown, string>>();`,
  );
  accepts(
    'a side knows its trait and its sign',
    `
    typeOf(Can(Fly)).is<Side<typeof Fly, true>>();
    typeOf(Cannot(Fly)).is<Side<typeof Fly, false>>();
    typeOf(Not(Not(Named))).is<Side<typeof Named, true>>();
    typeOf(traitOf(Fly, Duck)).is<Side<typeof Fly>>();
    traitOf(Fly, Null) === Can(Fly);`,
  );
  accepts('contentsOf passes the container', `contentsOf(Dog, (dog) => [dog.name]);`);
  rejects('a raw null is no pattern', `AnyOf(Number, null);`, /'null'/);
  rejects('a raw undefined is no trait', `Can(undefined);`, /'undefined'/);
  rejects('Self is no pattern outside a contract', `show.when([Self], () => '');`, /SelfPattern/);
  rejects('a guard is no pattern', `show.when([Is(Fly).on(0)], () => '');`, /Guard/);
});

describe('trait functions', () => {
  accepts(
    'are called as their type, and when chains',
    `
    const size = traitfn<(value: unknown, unit?: string) => number>('size')
      .when([String], (text, unit) => (typeOf(unit).is<string | undefined>(), text.length))
      .when([Has(Named)], (named) => named.name.length)
      .when([Named], (named) => named.name.length)
      .when([Any], () => 0);
    typeOf(size(1)).is<number>();
    typeOf(size.methodFor(String)('x')).is<number>();`,
  );
  accepts(
    'take anything when no type is given',
    `
    const add = traitfn('add').when([Number, Number], (a, b) => a + b);
    typeOf(add(1, 2, 3)).is<unknown>();`,
  );
  accepts(
    'narrow a declared union, and keep what it says of generics',
    `
    traitfn<(value: Duck | Dog | number[] | null) => void>('feed')
      .when([Duck], (value) => typeOf(value).is<Duck>())
      .when([Array], (value) => typeOf(value).is<number[]>())
      .when([Null], (value) => typeOf(value).is<null>())
      .when([Cannot(Fly)], (value) => typeOf(value).is<Duck | Dog | number[] | null>());
    class Puppy extends Dog { age = 0; }
    traitfn<(dog: Dog) => void>('walk')
      .when([Puppy], (dog) => typeOf(dog).is<Puppy>())
      .when([Can(Swim)], (dog) => dog.name);`,
  );
  accepts(
    'narrow all remaining arguments by Rest',
    `
    traitfn('join').when([String, Rest(Number)], (glue, ...all) => typeOf(all).is<number[]>());`,
  );
  accepts(
    'keep this',
    `
    traitfn<(this: Dog, value: unknown) => string>('tell').when([Number], function (value) {
      return this.name + value.toFixed();
    });`,
  );
  accepts(
    'take guards before the body',
    `
    const both = AllOf(Is(Fly).on(0), Not(AnyOf(Is(Swim).on(1), Is(Fly).on(1))));
    pair.when([Duck, Any], both, (a, b) => a.quack());
    pair.when([Duck, Dog], both, Is(Fly).on(0, 1), both, (a, b) => a.quack() + b.name);`,
  );
  accepts(
    'take static methods by decorator',
    `
    class Methods {
      @show.when([Duck]) static duck(duck: Duck) { return duck.quack(); }
      @pair.when([Named, Any], Is(Fly).on(1)) static named(a: Named) { return a.name; }
    }`,
  );
  rejects('reject a call of another type', `show();`, /Expected 1 arguments/);
  rejects(
    'reject a body with another result',
    `show.when([Number], (n) => n);`,
    /'number' is not assignable to type 'string'/,
  );
  rejects(
    'reject a body that asks for more than the patterns give',
    `show.when([Duck], (dog: Dog) => dog.name);`,
    /'dog'/,
  );
  rejects(
    'reject a static method that asks for more than the patterns give',
    `class Methods { @show.when([Duck]) static describe(dog: Dog) { return ''; } }`,
    /describe.*'name' is missing/s,
  );
  rejects(
    'reject an instance method',
    `class Methods { @show.when([Duck]) describe() { return ''; } }`,
    /describe must be static/,
  );
});

describe('guards', () => {
  accepts(
    'hasTrait narrows to the shape',
    `
    declare const value: unknown;
    if (hasTrait(value, Named)) value.name;
    if (hasTrait(value, Has(Named))) value.name;
    if (hasTrait(value, AllOf(Duck, Named))) value.quack() + value.name;`,
  );
  accepts(
    'hasTrait keeps the type in the false branch, after an earlier test too',
    `
    declare const dog: Dog;
    if (!hasTrait(dog, Named)) typeOf(dog).is<Dog>();
    if (hasTrait(dog, Fly) && !hasTrait(dog, Swim)) dog.name;`,
  );
  accepts(
    'hasTrait rules nothing out by a negative side',
    `
    declare const pet: Dog | null;
    if (hasTrait(pet, Cannot(Named))) typeOf(pet).is<Dog | null>();`,
  );
  accepts(
    'instanceof narrows to the shape, and keeps the false branch',
    `
    declare const value: unknown;
    declare const dog: Dog;
    if (value instanceof Named) value.name;
    if (dog instanceof Fly) dog.name;
    else typeOf(dog).is<Dog>();
    if (!(dog instanceof Named)) typeOf(dog).is<Dog>();`,
  );
  accepts(
    'isTrait narrows to what a query takes, and keeps a class in the false branch',
    `
    declare const value: unknown;
    if (isTrait(value)) traitOf(value, Duck);
    if (!isTrait(Duck)) new Duck();`,
  );
  rejects(
    'the shape is unknown in the false branch',
    `declare const duck: Duck; if (!hasTrait(duck, Named)) duck.name;`,
    /'name' does not exist/,
  );
});
