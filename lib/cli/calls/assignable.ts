// The known classes that are assignable to a type. Trying each class on each type would be quadratic,
// so classes that the compiler cannot tell apart are tried as one, and only where they have the keys.
import type TypeScript from 'typescript';
import { remembered } from '../../support/maps';
import type { Program, Type } from '../compiler/program';
import { hasModifier, memoised } from '../compiler/syntax';
import { groupBy } from '../format';

export interface KnownClass {
  readonly mark: number;
  readonly type: Type;
}

interface Group {
  readonly id: number;
  readonly type: Type;
  readonly marks: number[];
}

/** Lists of marks, each kept once. */
export class ClassSets {
  readonly all: number[][] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(key: string, marks: () => number[]): number {
    return remembered(this.indexes, key, () => this.all.push(marks()) - 1);
  }
}

export class AssignableClasses {
  private readonly groups: Group[] = [];
  /** The groups of the classes that do not stand for theirs. The same classes fit all of a group. */
  private readonly byType = new Map<Type, Group>();
  private readonly byKey = new Map<unknown, Group[]>();

  constructor(
    private readonly program: Program,
    classes: readonly KnownClass[],
    private readonly sets: ClassSets,
  ) {
    const { ts, checker } = program;
    const propertiesOf = ({ type }: KnownClass): TypeScript.Symbol[] =>
      checker.getPropertiesOfType(type);
    program.expect(
      'getPropertiesOfType',
      classes.map(({ type }) => type),
    );
    program.expect(
      'getTypeOfSymbol',
      classes.flatMap(propertiesOf).filter(({ flags }) => !(flags & ts.SymbolFlags.Method)),
    );
    const keysOf = (one: KnownClass): unknown[] =>
      propertiesOf(one).flatMap((property) => this.keysOf(property));
    const ids = new Map<unknown, number>();
    const idOf = (key: unknown): number => ids.get(key) ?? ids.set(key, ids.size).size - 1;
    for (let rest of groupBy(classes, (one) => keysOf(one).map(idOf).sort().join()).values()) {
      while (rest.length > 0) {
        const [first, ...others] = rest;
        const areAlike = program.areAlike(others.map(({ type }) => [first.type, type]));
        const group = {
          id: first.mark,
          type: first.type,
          marks: [first, ...others.filter((_, n) => areAlike[n])].map(({ mark }) => mark),
        };
        this.groups.push(group);
        others.forEach(({ type }, n) => areAlike[n] && this.byType.set(type, group));
        for (const key of keysOf(first))
          if (!this.byKey.get(key)?.push(group)) this.byKey.set(key, [group]);
        rest = others.filter((_, n) => !areAlike[n]);
      }
    }
  }

  /** The index of their set. Gives nothing if there are none. */
  readonly to: (type: Type) => number | undefined = memoised((type: Type): number | undefined => {
    const alike = this.byType.get(type);
    if (alike) return this.to(alike.type);
    const { ts, checker } = this.program;
    const fewest = checker
      .getPropertiesOfType(type)
      .filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))
      .map((property) => this.byKey.get(this.keysOf(property).at(-1)) ?? [])
      .reduce((a, b) => (b.length < a.length ? b : a), this.groups);
    const fitting = fewest.filter((group) => checker.isTypeAssignableTo(group.type, type));
    if (fitting.length === 0) return undefined;
    return this.sets.indexOf(fitting.map(({ id }) => id).join(), () =>
      fitting.flatMap(({ marks }) => marks),
    );
  });

  /** What a class must have to match a property, the most telling last. */
  private keysOf(property: TypeScript.Symbol): unknown[] {
    const { ts, checker, declarationsOf } = this.program;
    const [declaration] = declarationsOf(property);
    const name = property.escapedName;
    if (declaration && hasModifier(declaration, ts.SyntaxKind.PrivateKeyword))
      return [name, declaration];
    if (property.flags & ts.SymbolFlags.Method) return [name];
    const type = checker.getTypeOfSymbol(property);
    const isLiteral = type.flags & (ts.TypeFlags.StringLiteral | ts.TypeFlags.NumberLiteral);
    return isLiteral ? [name, `${name}=${(type as TypeScript.LiteralType).value}`] : [name];
  }
}
