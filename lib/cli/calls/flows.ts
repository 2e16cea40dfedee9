// Where the project gives a value a type that is not its own. The compiler compares members, so an
// object literal can be passed as a class, and an instance as plain data.
import type TypeScript from 'typescript';
import type { Class, Node, Type } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import { ancestorsOf, memoised } from '../compiler/syntax';
import { constrained, instanceClassOf, partsOf } from './bounds';
import { handoversIn, makesPlainCopy, targetsOf } from './handovers';
import { calleeNamedBy, referenceToClass, type Context } from './references';
import { membersOf } from './shapes';

/** How far two types are followed into their arguments, properties and parameters. */
const MOST_DEPTH = 5;

export interface Flow {
  readonly source: Type;
  readonly node: Node;
  /** Set if the value is a plain copy of one of the source's, which the compiler takes for the same. */
  readonly isCopy?: boolean;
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
  private readonly seen = new Map<Type, Set<Type>>();

  constructor(
    private readonly context: Context,
    surveys: readonly Survey[],
  ) {
    const { program } = context;
    const { checker } = program;
    const all = surveys.flatMap((survey) =>
      handoversIn(survey).filter((node) => !this.isCheckedAsArgument(node, survey)),
    );
    program.expect('getTypeAtLocation', all);
    const objects = all.filter((node) => this.objectsIn(checker.getTypeAtLocation(node))[0]);
    program.expect('getContextualType', objects);
    for (const node of objects) {
      // The parts of a literal are handed over themselves.
      const depth = program.ts.isObjectLiteralExpression(node) ? 0 : MOST_DEPTH;
      for (const target of targetsOf(context, node))
        this.add(checker.getTypeAtLocation(node), target, node, depth);
    }
    this.addHeritage(surveys.flatMap(({ classes }) => classes));
    for (const { calls } of surveys) {
      for (const node of calls.filter((call) => makesPlainCopy(context, call)))
        for (const source of this.objectsIn(checker.getTypeAtLocation(node)))
          if (partsOf(context, source).some((part) => instanceClassOf(context, part)))
            this.copies.set(this.keyOf(source), { source, node, isCopy: true });
    }
  }

  /** The other types whose values reach this one, directly or by way of others. */
  readonly into = memoised((type: Type): Flow[] => {
    const found = new Map<Type, Flow | undefined>([[type, undefined]]);
    for (const target of found.keys())
      for (const flow of this.directlyInto(target))
        if (!found.has(flow.source)) found.set(flow.source, flow);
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
    (this.byTarget.get(this.keyOf(target)) ?? []).filter(({ source, targets }) => {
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
  private isCheckedAsArgument({ parent }: Node, { declarations, program }: Survey): boolean {
    const { ts } = program;
    const call = ts.isArrayLiteralExpression(parent) ? parent.parent : parent;
    if (!ts.isCallExpression(call)) return false;
    return declarations.has(call) || (call === parent && this.isDispatch(call));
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
    for (const pair of pairs) {
      const [source, target] = pair.map((one) => program.checker.getTypeAtLocation(one));
      this.pairings.push({ source, target, node: pair[0].name! });
    }
  }

  private add(given: Type, wanted: Type, node: Node, depth: number): void {
    if (given === wanted || this.seen.get(given)?.has(wanted)) return;
    if (!this.seen.get(given)?.add(wanted)) this.seen.set(given, new Set([wanted]));
    const targets = this.objectsIn(wanted);
    for (const source of this.objectsIn(given).filter((one) => !targets.includes(one))) {
      const candidate = { source, node, targets };
      if (targets.length === 1) this.pairings.push({ source, target: targets[0], node });
      for (const target of targets) {
        const key = this.keyOf(target);
        if (!this.byTarget.get(key)?.push(candidate)) this.byTarget.set(key, [candidate]);
      }
      const pairs = depth > 0 && targets.length === 1 ? this.partsPaired(source, targets[0]) : [];
      for (const [from, to] of pairs) this.add(from, to, node, depth - 1);
    }
  }

  /** What flows where, inside a value that is handed over. */
  private partsPaired(source: Type, target: Type): [from: Type, to: Type][] {
    const { ts, checker } = this.context.program;
    const zip = (from: readonly Type[], to: readonly Type[]): [Type, Type][] =>
      from.slice(0, to.length).map((one, n) => [one, to[n]]);
    const isGeneric = (type: Type): boolean =>
      !!((type as TypeScript.ObjectType).objectFlags & ts.ObjectFlags.Reference);
    const [given, wanted] = [source, target].map((type) =>
      isGeneric(type) ? checker.getTypeArguments(type as TypeScript.TypeReference) : [],
    );
    if (given[0] && wanted[0]) return zip(given, wanted);
    if (this.classIn(target)) return [];
    const [own, expected] = [source, target].map((type) => type.getCallSignatures()[0]);
    if (own && expected) {
      const typesOf = (signature: TypeScript.Signature): Type[] =>
        signature.getParameters().map((one) => checker.getTypeOfSymbol(one));
      const results = [own, expected].map((one) => checker.getReturnTypeOfSignature(one));
      return [...zip(typesOf(expected), typesOf(own)), [results[0], results[1]]];
    }
    const properties = checker.getPropertiesOfType(source);
    return checker.getPropertiesOfType(target).flatMap((property): [Type, Type][] => {
      const from = properties.find(({ escapedName }) => escapedName === property.escapedName);
      return from && !(property.flags & ts.SymbolFlags.Method)
        ? [[checker.getTypeOfSymbol(from), checker.getTypeOfSymbol(property)]]
        : [];
    });
  }
}
