// The known classes that are assignable to a type. Trying each class on each type would be quadratic,
// so classes that the compiler cannot tell apart are tried as one, and only where they have the keys.
import type TypeScript from 'typescript';
import type { Program, Type } from '../compiler/program';
import { hasModifier, memoised } from '../compiler/syntax';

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
    if (!this.indexes.has(key)) this.indexes.set(key, this.all.push(marks()) - 1);
    return this.indexes.get(key)!;
  }
}

export class AssignableClasses {
  private readonly groups: Group[] = [];
  private readonly byKey = new Map<unknown, Group[]>();

  constructor(
    private readonly program: Program,
    classes: readonly KnownClass[],
    private readonly sets: ClassSets,
  ) {
    const { checker } = program;
    const byOutline = new Map<string, Group[]>();
    const ids = new Map<unknown, number>();
    const idOf = (key: unknown): number => ids.get(key) ?? ids.set(key, ids.size).size - 1;
    for (const { mark, type } of classes) {
      const keys = checker.getPropertiesOfType(type).flatMap((property) => this.keysOf(property));
      const outline = keys.map(idOf).sort().join();
      const alike = byOutline.get(outline) ?? [];
      const group = alike.find(
        (one) =>
          checker.isTypeAssignableTo(type, one.type) && checker.isTypeAssignableTo(one.type, type),
      );
      if (group) group.marks.push(mark);
      else {
        const added = { id: mark, type, marks: [mark] };
        byOutline.set(outline, [...alike, added]);
        this.groups.push(added);
        for (const key of keys) if (!this.byKey.get(key)?.push(added)) this.byKey.set(key, [added]);
      }
    }
  }

  /** The index of their set. Gives nothing if there are none. */
  readonly to = memoised((type: Type): number | undefined => {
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
