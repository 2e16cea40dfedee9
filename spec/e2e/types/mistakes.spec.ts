import { compilerSpecs } from '../../support/compile';

describe('a predicate as a pattern', () => {
  const { accepts, rejects } = compilerSpecs(`
    function isEven(value: unknown): boolean { return value === 2; }
    const isText = (value: unknown): value is string => typeof value === 'string';
    const parity = traitfn<(value: unknown) => string>('parity');
  `);

  for (const code of [
    `parity.when([isEven], () => '');`,
    `parity.when([Number, isText], () => '');`,
    `hasTrait(2, isEven);`,
    `AllOf(Number, isEven);`,
    `AnyOf(isText, Number);`,
    `Not(isEven);`,
    `Of(Array, isEven);`,
    `Rest(isEven);`,
    `@trait abstract class Even {} implement(Even, isEven, {});`,
    `@trait abstract class Even {} assignTo(isEven, Even);`,
    `required({ args: [Self, Number.isInteger] });`,
    `provided({ returns: isEven });`,
  ]) {
    rejects(code, code, /a predicate is no pattern/);
  }

  accepts(
    'is not confused with Boolean, a private constructor, or a class that is typed as a function',
    `class Sole { private constructor() {} }
     declare function List<T>(items?: T[]): T[];
     declare const loose: any;
     parity.when([Boolean, Sole, List, Symbol, loose], () => '');
     Not(AnyOf(Boolean, Sole, List, Symbol, loose));`,
  );

  accepts(
    'does not keep a generic function from passing patterns on',
    `import type { PatternLike } from 'binary-traits';
     export function pass<P extends PatternLike, L extends PatternLike[], T>(one: P, list: L, type: new () => T) {
       AllOf(one, type); AnyOf(...list); Not(one); Of(Array, one); Rest(one); hasTrait(1, one); hasTrait(1, type);
       parity.when([type], () => ''); parity.when([Not(one), AnyOf(Not(type), one)], () => ''); hasTrait(1, Not(one));
     }`,
  );
});

describe('a generic trait', () => {
  const { accepts, rejects } = compilerSpecs(`
    @trait abstract class Repo<T> { abstract items: T[]; }
    @trait abstract class Sink<T> { abstract take: (item: T) => void; }
  `);

  rejects(
    'has its shape checked under Can',
    `@assign(Can(Repo)) class Empty {}`,
    /'items' is missing/,
  );
  for (const side of ['Repo<string>', 'Can(Repo<string>)']) {
    rejects(
      `holds a class to ${side}`,
      `@assign(${side}) class Ids { items: number[] = []; }`,
      /'number' is not assignable to type 'string'/,
    );
  }
  rejects(
    'holds assignTo to its argument',
    `class Ids { items: number[] = []; } assignTo(Ids, Repo<string>);`,
    /'number' is not assignable to type 'string'/,
  );
  rejects(
    'holds a parameter to its argument',
    `@assign(Sink<string>) class Sum { take = (item: number) => {}; }`,
    /take/,
  );
  accepts(
    'can be passed on by a generic function',
    `import type { TraitClass, TraitLike } from 'binary-traits';
     export function pass<T extends TraitClass, L extends TraitLike>(one: T, like: L): TraitLike[] {
       traitOf(Can(one), Date); traitfn('f').when([Can(one), Can(like)], () => 1);
       return [Can(one), Can(like)];
     }`,
  );
  accepts(
    'takes any argument where it is bare, and a generic class',
    `@assign(Repo, Can(Sink)) class Sum { items: number[] = []; take = (item: number) => {}; }
     @assign(Repo<number>, Sink<number>) class Same extends Sum {}
     @assign(Can(Repo), Sink) class Stack<T> { items: T[] = []; take = (item: T) => {}; }`,
  );
});

describe('the options of derived fields', () => {
  const { accepts, rejects } = compilerSpecs(
    `import { Eq, HashSet, Show } from 'binary-traits/std';`,
  );

  accepts(
    'compile in their documented forms',
    `declare const keys: string[];
     @derive(Eq, Show, { only: ['id', 'label'] })
     class Row<T> {
       id = 1;
       @field({ skip: [Show] }) held?: T;
       @field({ by: (at: Date) => at.getFullYear(), skip: [Show] }) at = new Date();
       @field({ by: String }) private code = 1;
       @field({ by: (text: string) => text.length }) get label() { return ''; }
     }
     @derive(Eq, { only: keys }) class Loose {}
     declare const ofField: import('binary-traits').FieldOptions, ofClass: import('binary-traits').DeriveOptions;
     @derive(Eq, ofClass) class Given { @field(ofField) id = 1; }`,
  );
  rejects(
    'only names public fields',
    `@derive(Eq, { only: ['idd'] }) class Row { id = 1; }`,
    /only names idd, which is no public field/,
  );
  rejects(
    'by takes the type of the field',
    `class Row { @field({ by: (at: Date) => +at }) at = ''; }`,
    /'string' is not assignable to type 'Date'/,
  );
  rejects(
    'by has to expect an absent value',
    `class Row { @field({ by: (at: Date) => +at }) at?: Date; }`,
    /undefined/,
  );
  rejects('a set operation takes no array', `new HashSet([1]).union([2]);`, /size, has/);
});
