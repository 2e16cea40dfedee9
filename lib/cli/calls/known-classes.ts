// The project's classes, as one compiler's program sees them.
import type TypeScript from 'typescript';
import type { Class, Type } from '../compiler/program';
import type { Call, Survey } from '../compiler/survey';
import { ancestorsOf, classOf, decoratorsOf, hasModifier } from '../compiler/syntax';
import { instanceTypeOf, memoised } from '../compiler/syntax';
import { AssignableClasses, type ClassSets } from './assignable';
import type { Reference } from './questions';
import type { Context } from './references';

/** A class whose code never ran. */
export interface Unreached {
  readonly type: Type;
  /** Its nearest ancestor that did run, unless it declares something and so may differ from that. */
  readonly like?: Reference;
}

export class KnownClasses {
  private readonly nodes = new Map<number, Class>();
  private assignable?: AssignableClasses;

  /** `surveys` are the modules that are checked. */
  constructor(
    private readonly context: Context,
    private readonly surveys: readonly Survey[],
    private readonly sets: ClassSets,
  ) {
    const { origins, program } = context;
    for (const mark of origins.reached) {
      const [own, survey] = origins.marks.classAt(mark) ?? [];
      if (!own || !origins.marks.all[mark].isConcreteClass || origins.isTrait(own, context))
        continue;
      const name = own.name?.text ?? '';
      const node = survey!.program === program ? own : origins.find({ mark, name }, program);
      if (node) this.nodes.set(mark, node as Class);
    }
  }

  typeAt(mark: number): Type | undefined {
    const node = this.nodes.get(mark);
    return node && instanceTypeOf(this.context.program, node);
  }

  /** The index of the set of those that are assignable to a type. Gives nothing if there are none. */
  fitting(type: Type): number | undefined {
    const { program } = this.context;
    if (!this.assignable) {
      program.expect('getTypeAtLocation', [...this.nodes.values()]);
      const classes = [...this.nodes.keys()].flatMap((mark) => {
        const own = this.typeAt(mark);
        return own ? { mark, type: own } : [];
      });
      this.assignable = new AssignableClasses(program, classes, this.sets);
    }
    return this.assignable.to(type);
  }

  /** The marks of the classes that say that they implement a type. Their subclasses do so too. */
  implementersOf(type: Type): number[] {
    return this.implementers(undefined).get(type.getSymbol() ?? type) ?? [];
  }

  /** False if the class is abstract, or hides its constructor and no code calls that with `new`. */
  hasOwnInstances(node: Class): boolean {
    const { program } = this.context;
    const { ts, checker } = program;
    const { AbstractKeyword, ProtectedKeyword } = ts.SyntaxKind;
    if (hasModifier(node, AbstractKeyword)) return false;
    const isHidden = Array.from(node.members).some(
      (one) => ts.isConstructorDeclaration(one) && hasModifier(one, ProtectedKeyword),
    );
    const isOwnNew = (call: Call): boolean =>
      ts.isNewExpression(call) && classOf(program, checker.getTypeAtLocation(call)) === node;
    return (
      !isHidden ||
      node.getSourceFile().isDeclarationFile ||
      this.surveys.some(({ calls }) => calls.some(isOwnNew))
    );
  }

  unreachedHeirsOf(base: Class): Unreached[] {
    return this.unreached(undefined).flatMap(({ lineage, ...one }) =>
      lineage.slice(1).includes(base) ? one : [],
    );
  }

  private readonly implementers = memoised(() => {
    const { program, origins } = this.context;
    const byType = new Map<TypeScript.Symbol | Type, number[]>();
    for (const node of this.surveys.flatMap(({ classes }) => classes)) {
      const mark = origins.reachedMarkOf(node);
      const named = Array.from(node.heritageClauses ?? [])
        .filter(
          ({ token }) => mark !== undefined && token === program.ts.SyntaxKind.ImplementsKeyword,
        )
        .flatMap(({ types }) => Array.from(types, (one) => program.checker.getTypeAtLocation(one)));
      for (const type of named.flatMap((one) => ancestorsOf(program, one))) {
        const key = type.getSymbol() ?? type;
        if (!byType.get(key)?.push(mark!)) byType.set(key, [mark!]);
      }
    }
    return byType;
  });

  private readonly unreached = memoised(() => {
    const { program, origins } = this.context;
    const { AbstractKeyword } = program.ts.SyntaxKind;
    return this.surveys.flatMap(({ classes, declarations }) =>
      classes.flatMap((node) => {
        const isWanted =
          node.heritageClauses &&
          origins.reachedMarkOf(node) === undefined &&
          !hasModifier(node, AbstractKeyword);
        const type = isWanted && instanceTypeOf(program, node);
        if (!type) return [];
        const lineage = ancestorsOf(program, type).flatMap((one) => classOf(program, one) ?? []);
        const nearest = lineage.findIndex((one) => origins.reachedMarkOf(one) !== undefined);
        const declares = (one: Class): boolean =>
          decoratorsOf(program, one).some((decorator) => declarations.has(decorator));
        const isPlain = nearest > 0 && !lineage.slice(0, nearest).some(declares);
        const like = isPlain ? { mark: origins.reachedMarkOf(lineage[nearest])! } : undefined;
        return { type, lineage, like };
      }),
    );
  });
}
