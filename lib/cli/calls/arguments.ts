// The values that an expression can have. It often shows more than its type, and sometimes less.
import type TypeScript from 'typescript';
import type { Node, Type } from '../compiler/program';
import { bare, symbolOf, walk } from '../compiler/syntax';
import { keyIn, reachFrom, receiverOf } from './accesses';
import { instanceClassOf, traitsIn } from './bounds';
import type { Condition, Conditions } from './conditions';
import type { Domains } from './domains';
import type { Subject } from './guards';
import { ABSENT, conceivable, type Holders } from './properties';
import type { Domain, Doubt, Member, Path, Test } from './questions';
import { classNamedBy, referenceToClass, valueOf, type Context } from './references';
import { FUNCTION, isNullish, primitiveShapeOf, unknown } from './shapes';
import { NULLISH } from './tests';
import type { Writes } from './writes';

export interface Argument {
  readonly domain: Domain;
  /** Whether the expression itself shows what it is, as a literal and `new` do. */
  readonly isEvident: boolean;
  /** The tests that its type says it has passed. */
  readonly tests: readonly Test[];
  readonly doubt?: Pick<Doubt, 'when' | 'isBelow'>;
}

/** What the arguments of one module are read with. */
export interface Reader {
  readonly domains: Domains;
  readonly holders: Holders;
  readonly conditions: Conditions;
  readonly writes: Writes;
}

function nodesOf(condition: Condition): Node[] {
  return 'parts' in condition ? condition.parts.flatMap(nodesOf) : [condition.node];
}

export class Arguments {
  constructor(
    private readonly context: Context,
    private readonly reader: Reader,
  ) {}

  describe(node: Node): Argument {
    const { program, roles } = this.context;
    const { ts, checker } = program;
    const { domains } = this.reader;
    const expression = bare(program, node);
    const value = valueOf(program, expression);
    const isInPlace = value === expression;
    const types = domains.unionOf(checker.getTypeAtLocation(node));
    const exact = this.ofValue(value, isInPlace, types);
    if (exact) {
      const isFilled =
        (ts.isNewExpression(value) && !!value.arguments?.length) ||
        (ts.isObjectLiteralExpression(value) && !isInPlace);
      // The types of its properties allow more than it was made with.
      const doubt = isFilled ? ({ when: 'chosen', isBelow: true } as const) : undefined;
      return { domain: exact, isEvident: isInPlace && this.isPlainToSee(value), tests: [], doubt };
    }
    const declared = value.getSourceFile() === node.getSourceFile() && this.beforeNarrowing(value);
    if (declared) {
      const narrowed = types.filter((type) => !domains.isMarked(type)).flatMap(domains.ofMember);
      // A `!` is trusted, as a cast is.
      const others = ts.isNonNullExpression(node) ? declared.filter(isPresent) : declared;
      // What an assignment narrowed it to is no more likely than the rest.
      const isTested = !!this.firstMentionOf(value);
      return {
        domain: [
          ...(isTested ? narrowed : conceivable(narrowed, 'stale')),
          ...conceivable(others, 'stale'),
        ],
        isEvident: false,
        tests: [],
      };
    }
    if (types.length === 0)
      return { domain: this.ofNever(expression), isEvident: false, tests: [] };
    const isReified = ts.isCallExpression(value) && roles.of(value) === 'reify';
    const isPrimitive = types.length === 1 && !!primitiveShapeOf(this.context, types[0]);
    const { tests, doubt } = this.shownBy(types, isReified);
    return {
      domain: isReified ? [unknown('trait')] : types.flatMap(domains.ofMember),
      isEvident: isPrimitive && isInPlace && !ts.isIdentifier(value) && !receiverOf(program, value),
      tests: [...tests, ...this.ofThis(expression, types)],
      doubt,
    };
  }

  /** A value that no expression gives, as the argument of a callback. */
  ofType(type: Type): Argument {
    const { domains } = this.reader;
    const shown = this.shownBy(domains.unionOf(type), false);
    return { domain: domains.of(type), isEvident: false, ...shown };
  }

  /** The expressions that an argument is made of, which a condition may be about. */
  subjectsOf(node: Node, path: Path): Subject[] {
    const { program } = this.context;
    const expression = bare(program, node);
    const parts = [...(this.partsOf(expression)?.parts ?? [])];
    if (parts.length > 0)
      return parts.flatMap(([key, part]) => this.subjectsOf(part, [...path, key]));
    const { ts } = program;
    const isConstant = ts.isStringLiteral(expression) || ts.isNumericLiteral(expression);
    if (isConstant || ts.isNewExpression(expression)) return [];
    const value = valueOf(program, expression);
    const isCopy =
      value !== expression &&
      value.getSourceFile() === node.getSourceFile() &&
      (ts.isIdentifier(value) || !!receiverOf(program, value));
    return [
      { node: expression, path },
      ...(isCopy ? [{ node: value, path, isOriginal: true }] : []),
    ];
  }

  /** A user's type guard can narrow to `never` what does occur, so only the tests that are understood count. */
  private ofNever(expression: Node): Domain {
    const { program } = this.context;
    const symbol = symbolOf(program, expression);
    const declared = symbol ? this.reader.domains.of(program.checker.getTypeOfSymbol(symbol)) : [];
    return conceivable(declared[0] ? declared : [unknown('untyped')], 'guard');
  }

  private isPlainToSee(value: Node): boolean {
    const { ts, checker } = this.context.program;
    const parts = this.partsOf(value);
    if (!parts) return true;
    const isSingle = (part: Node): boolean =>
      !(checker.getTypeAtLocation(part).flags & ts.TypeFlags.Union) && this.isPlainToSee(part);
    return parts.isWhole && [...parts.parts.values()].every(isSingle);
  }

  /** What the marks that `hasTrait` and patterns put on a type show. */
  private shownBy(
    types: readonly Type[],
    isVouchedFor: boolean,
  ): Pick<Argument, 'tests' | 'doubt'> {
    const { program } = this.context;
    const present = types.filter((type) => !isNullish(program, type));
    const lists = present.map((type) =>
      isVouchedFor || this.reader.domains.isMarked(type) ? traitsIn(this.context, type) : undefined,
    );
    const isShared = (trait: object): boolean =>
      lists.every((list) => list?.some((one) => JSON.stringify(one) === JSON.stringify(trait)));
    const tests = (lists[0] ?? []).filter(isShared).map((of): Test => {
      const test = { kind: 'matches', of } as const;
      return present.length < types.length ? { kind: 'anyOf', parts: [NULLISH, test] } : test;
    });
    return { tests, doubt: !tests[0] && lists.some(Boolean) ? { when: 'needed' } : undefined };
  }

  /** In a class's own method, the type of `this` is a parameter, and no lookalike can have it. */
  private ofThis(expression: Node, [type]: readonly Type[]): Test[] {
    const { ts, checker } = this.context.program;
    const isOwn =
      expression.kind === ts.SyntaxKind.ThisKeyword &&
      checker.getTypeAtLocation(expression).flags & ts.TypeFlags.TypeParameter &&
      type &&
      instanceClassOf(this.context, type);
    const of = isOwn && referenceToClass(this.context, type.getSymbol());
    return of ? [{ kind: 'matches', of }] : [];
  }

  /**
   * The compiler narrows a field or a captured variable as if no other code changed it. Where some
   * might have, this gives the values that were narrowed away.
   */
  private beforeNarrowing(read: Node): Domain | undefined {
    const { program } = this.context;
    const { ts, checker } = program;
    const { domains, writes } = this.reader;
    const receiver = receiverOf(program, read);
    if (!receiver && !ts.isIdentifier(read)) return undefined;
    const volatility = writes.volatilityOf(read);
    if (volatility === 'fixed' || volatility === 'local') return undefined;
    const first = this.firstMentionOf(read);
    const isFresh = first && !writes.mayChange(first, volatility, read);
    if (isFresh) return undefined;
    const symbol = ts.isElementAccessExpression(read) ? undefined : symbolOf(program, read);
    if (!symbol) return first && [unknown('stale')];
    const declared = checker.getTypeOfSymbol(symbol);
    const now = domains.unionOf(checker.getTypeAtLocation(read));
    // One literal can have several types, as can `undefined`.
    const isKept = (type: Type): boolean =>
      now.includes(type) ||
      (!!primitiveShapeOf(this.context, type) &&
        now.some(
          (one) => checker.isTypeAssignableTo(type, one) && !(one.flags & ts.TypeFlags.Object),
        ));
    const lost = domains.unionOf(declared).filter((type) => !isKept(type));
    if (lost.length > 0) return lost.flatMap(domains.ofMember);
    const isOtherObject = receiver && this.beforeNarrowing(receiver)?.some(isPresent);
    return isOtherObject ? [unknown('stale')] : undefined;
  }

  private firstMentionOf(read: Node): Node | undefined {
    const mentions: Node[] = [];
    const look = (node: Node): boolean => {
      const reach = reachFrom(this.context, read, node);
      return !(reach && mentions.push(reach.read));
    };
    for (const condition of nodesOf(this.reader.conditions.over(read)))
      if (look(condition)) walk(condition, look);
    return mentions.sort((a, b) => a.pos - b.pos)[0];
  }

  /** An object can be changed after a constant is given it, but keeps its class. */
  private ofValue(value: Node, isInPlace: boolean, types: readonly Type[]): Domain | undefined {
    const { program } = this.context;
    const { ts, checker } = program;
    const { domains } = this.reader;
    if (ts.isNewExpression(value)) {
      const of = classNamedBy(this.context, value.expression);
      if (!of) return undefined;
      if ('global' in of && ['Proxy', 'Object'].includes(of.global)) return [unknown('untyped')];
      const holder = domains.holderOf(checker.getTypeAtLocation(value));
      return [{ shape: { kind: 'instance', of }, holder }];
    }
    if (ts.isArrayLiteralExpression(value) && isInPlace) {
      const holder = this.holderOfLiteral(value, types[0]);
      return [{ shape: { kind: 'instance', of: { global: 'Array' } }, holder }];
    }
    if (ts.isObjectLiteralExpression(value)) {
      if (this.partsOf(value)!.parts.has('__proto__')) return [unknown('untyped')];
      const isVague = ({ flags }: Type): boolean =>
        !(flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
      // A constant's own type may be `unknown`, and a spread of `any` is `any`.
      if (types.some(isVague)) return [{ shape: { kind: 'PlainObject' } }];
      return types.map((type) =>
        isInPlace
          ? { ...domains.plain(type), holder: this.holderOfLiteral(value, type) }
          : domains.plain(type),
      );
    }
    if (ts.isArrowFunction(value)) return [FUNCTION];
    const of = !ts.isClassExpression(value) && classNamedBy(this.context, value);
    return of ? [{ shape: { kind: 'class', of } }] : undefined;
  }

  /** The compiler widens the properties of a literal, so they are read one by one. */
  private holderOfLiteral(literal: Node, type: Type): number {
    const { domains, holders } = this.reader;
    const { parts, isWhole } = this.partsOf(literal)!;
    const isList = this.context.program.ts.isArrayLiteralExpression(literal);
    return holders.add(({ key }) => {
      const part = key === undefined ? undefined : parts.get(key);
      if (part) return [{ domain: this.describe(part).domain }];
      if (!isList || !isWhole || key === undefined) return domains.properties.of(type, key);
      if (key === 'length')
        return [{ domain: [{ shape: { kind: 'literal', value: parts.size } }] }];
      return [{ domain: [key in Array.prototype ? unknown('untyped') : ABSENT] }];
    });
  }

  /** The properties that a literal spells out. A spread or a computed key may replace any that came before it. */
  private partsOf(literal: Node): { parts: Map<string, Node>; isWhole: boolean } | undefined {
    const { program } = this.context;
    const { ts } = program;
    const parts = new Map<string, Node>();
    if (ts.isArrayLiteralExpression(literal)) {
      const elements = Array.from<Node>(literal.elements);
      const spread = elements.findIndex((one) => ts.isSpreadElement(one));
      elements.slice(0, spread < 0 ? Infinity : spread).forEach((one, n) => parts.set(`${n}`, one));
      return { parts, isWhole: spread < 0 };
    }
    if (!ts.isObjectLiteralExpression(literal)) return undefined;
    let isWhole = true;
    for (const property of Array.from<TypeScript.ObjectLiteralElementLike>(literal.properties)) {
      const key = property.name && keyIn(program, property.name);
      if (key === undefined) parts.clear();
      else if (ts.isPropertyAssignment(property)) parts.set(key, property.initializer);
      else if (ts.isShorthandPropertyAssignment(property)) parts.set(key, property.name);
      isWhole &&= key !== undefined;
    }
    return { parts, isWhole };
  }
}

function isPresent({ shape: { kind } }: Member): boolean {
  return kind !== 'Undefined' && kind !== 'Null';
}
