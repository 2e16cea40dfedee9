// Where the project gives a value a type that is not its own. The compiler compares members, so an
// object literal can be passed as a class, and an instance as plain data.
import type TypeScript from 'typescript';
import { remembered } from '../../support/maps';
import type { Class, Node, Type } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import { ancestorsOf, memoised } from '../compiler/syntax';
import { constrained, instanceClassOf, partsOf } from './bounds';
import { copiesIn } from './copies';
import { handoversIn, hasSpread, isCalledBySyntax, targetsOf } from './handovers';
import { pairsOfMembers, pairsWithin, type Pair } from './inner-flows';
import type { Reason } from './reasons';
import { calleeNamedBy, referenceToClass, type Context } from './references';
import { membersOf, typeArgumentsOf } from './shapes';

/** How far two types are followed into their arguments, properties and parameters. */
const MOST_DEPTH = 5;

export interface Flow {
  readonly source: Type;
  readonly node: Node;
  /** Set if the value is a plain copy of one of the source's, which the compiler takes for the same. */
  readonly isCopy?: boolean;
  /** Set if such a value is only conceivable there. */
  readonly reason?: Reason;
}

/** A value of one object type that is given another. */
export interface Pairing extends Flow {
  readonly target: Type;
}

interface Candidate extends Flow {
  /** The members of the type that it is given, of which it may fit any. */
  readonly targets: readonly Type[];
}

export class Flows {
  readonly pairings: Pairing[] = [];
  private readonly copies = new Map<unknown, Flow>();
  private readonly byTarget = new Map<unknown, Candidate[]>();
  /** The pairs that were followed: as values, and as arguments. */
  private readonly seen = [new Map<Type, Set<Type>>(), new Map<Type, Set<Type>>()];

  constructor(
    private readonly context: Context,
    surveys: readonly Survey[],
  ) {
    const { program } = context;
    const { checker } = program;
    const all = surveys.flatMap((survey) =>
      handoversIn(survey).filter(
        (node) => !isCalledBySyntax(program, node) && !this.isCheckedAsArgument(node, survey),
      ),
    );
    program.expect('getTypeAtLocation', all);
    const objects = all.filter((node) => this.objectsIn(checker.getTypeAtLocation(node))[0]);
    program.expect('getContextualType', objects);
    for (const node of objects) {
      const isSpeltOut = program.ts.isObjectLiteralExpression(node) && !hasSpread(program, node);
      const depth = isSpeltOut ? 0 : MOST_DEPTH;
      for (const target of targetsOf(context, node))
        this.add([checker.getTypeAtLocation(node), target], node, depth);
    }
    this.addHeritage(surveys.flatMap(({ classes }) => classes));
    for (const copy of copiesIn(context, surveys))
      this.copies.set(this.keyOf(copy.source), { ...copy, isCopy: true });
  }

  /** The other types whose values reach this one, directly or by way of others. */
  readonly into = memoised((type: Type): Flow[] => {
    const found = new Map<Type, Flow | undefined>([[type, undefined]]);
    for (const target of found.keys())
      for (const flow of this.directlyInto(target))
        if (!found.has(flow.source))
          found.set(flow.source, { ...flow, reason: flow.reason ?? found.get(target)?.reason });
    const copies = [...found.keys()].flatMap((one) => this.copies.get(this.keyOf(one)) ?? []);
    return [...[...found.values()].filter((flow) => !!flow), ...copies];
  });

  /** The symbol of the class or the built-in whose instances a type describes. */
  readonly classIn = memoised((type: Type): TypeScript.Symbol | undefined =>
    partsOf(this.context, type)
      .find((part) => {
        if (instanceClassOf(this.context, part)) return true;
        const reference = referenceToClass(this.context, part.getSymbol());
        return !!reference && 'global' in reference;
      })
      ?.getSymbol(),
  );

  descendsFrom(source: Type, target: Type): boolean {
    const base = this.classIn(target);
    return this.lineageOf(source).includes(base);
  }

  private readonly lineageOf = memoised((type: Type): unknown[] =>
    this.classIn(type)
      ? ancestorsOf(this.context.program, type).flatMap((one) => one.getSymbol() ?? [])
      : [],
  );

  private readonly directlyInto = memoised((target: Type): Flow[] =>
    (this.byTarget.get(this.keyOf(target)) ?? []).filter(({ source, targets, reason }) => {
      if (reason) return true;
      const own = targets.find((one) => this.keyOf(one) === this.keyOf(target))!;
      if (!this.fits(source, own)) return false;
      if (!this.classIn(own) || this.descendsFrom(source, own)) return true;
      // It is no stranger to a class if the union has a better place for it.
      return !targets.some((other) =>
        this.classIn(other) ? this.descendsFrom(source, other) : this.fits(source, other),
      );
    }),
  );

  /** A literal is refused for its extra properties only as it stands. */
  private fits(source: Type, target: Type): boolean {
    const { checker } = this.context.program;
    return [source, this.widened(source)].some((one) => checker.isTypeAssignableTo(one, target));
  }

  private readonly widened = memoised((type: Type) =>
    this.context.program.checker.getWidenedType(type),
  );

  private keyOf(type: Type): unknown {
    return this.classIn(type) ?? type;
  }

  /** A pattern is no value, and the argument of a call that is checked is tried there. */
  private isCheckedAsArgument({ parent }: Node, { roles, program }: Survey): boolean {
    const { ts } = program;
    const call = ts.isArrayLiteralExpression(parent) ? parent.parent : parent;
    if (!ts.isCallExpression(call)) return false;
    return !!roles.of(call) || (call === parent && this.isDispatch(call));
  }

  private readonly isDispatch = memoised(
    (call: TypeScript.CallExpression) => !!calleeNamedBy(this.context, call.expression),
  );

  private readonly objectsIn = memoised((type: Type): Type[] => {
    const { program } = this.context;
    const { Object, Intersection } = program.ts.TypeFlags;
    return membersOf(program, constrained(this.context, type)).filter(
      ({ flags }) => flags & (Object | Intersection),
    );
  });

  /** A class can be called through its bases and interfaces, whether or not any code is seen to. */
  private addHeritage(classes: readonly Class[]): void {
    const { program } = this.context;
    const pairs = classes.flatMap((node) =>
      Array.from((node.name && node.heritageClauses) ?? []).flatMap(({ types }) =>
        Array.from(types, (base) => [node, base] as const),
      ),
    );
    program.expect('getTypeAtLocation', pairs.flat());
    const types = pairs.flat().map((one) => program.checker.getTypeAtLocation(one));
    program.expect('getPropertiesOfType', types);
    program.expectOfTypes('getSymbol', types);
    for (const pair of pairs) {
      const [source, target] = pair.map((one) => program.checker.getTypeAtLocation(one));
      const node = pair[0].name!;
      this.pairings.push({ source, target, node });
      for (const inner of pairsOfMembers(program, source, target))
        this.add(inner, node, MOST_DEPTH);
    }
  }

  private add([given, wanted, isArgument]: Pair, node: Node, depth: number): void {
    const seen = remembered(this.seen[+!!isArgument], given, () => new Set());
    if (given === wanted || seen.has(wanted)) return;
    seen.add(wanted);
    const targets = this.objectsIn(wanted);
    for (const source of this.objectsIn(given).filter((one) => !targets.includes(one))) {
      // The compiler lets a method take less than the one that it implements.
      const isWider = isArgument && !targets.some((one) => this.fits(source, one));
      const candidate: Candidate = {
        source,
        node,
        targets,
        reason: isWider ? 'narrowed' : undefined,
      };
      for (const target of targets) {
        const key = this.keyOf(target);
        if (!this.byTarget.get(key)?.push(candidate)) this.byTarget.set(key, [candidate]);
      }
      const isFollowed = (target: Type): boolean => !targets[1] || this.fits(source, target);
      for (const target of depth > 0 || !targets[1] ? targets.filter(isFollowed) : []) {
        this.pairings.push({ source, target, node });
        for (const inner of depth > 0 ? this.pairsWithin(source, target) : [])
          this.add(inner, node, depth - 1);
      }
    }
  }

  /** The members of a subclass were followed at its `extends`. */
  private pairsWithin(source: Type, target: Type): Pair[] {
    const { program } = this.context;
    const isHeir = this.classIn(target) && this.descendsFrom(source, target);
    return isHeir && !typeArgumentsOf(program, target)[0]
      ? []
      : pairsWithin(program, source, target);
  }
}
