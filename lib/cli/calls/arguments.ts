// The values that an expression can have. It often shows more than its type, and sometimes less.
import type { Node, Type } from '../compiler/program';
import { bare, symbolOf, valueOf } from '../compiler/syntax';
import { receiverOf } from './accesses';
import { instanceClassOf, traitsIn } from './bounds';
import type { Conditions } from './conditions';
import { plainCopyBy } from './copies';
import type { Domains } from './domains';
import type { Subject } from './guards';
import { hasOwnTag, isPlainToSee, partsOfLiteral } from './literals';
import { Narrowing } from './narrowing';
import { ABSENT, conceivable, type Holders } from './properties';
import type { Domain, Doubt, Path, Test } from './questions';
import { classNamedBy, referenceToClass, type Context } from './references';
import { FUNCTION, isNullish, isPresent, primitiveShapeOf, unknown } from './shapes';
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

export class Arguments {
  private readonly narrowing: Narrowing;

  constructor(
    private readonly context: Context,
    private readonly reader: Reader,
  ) {
    this.narrowing = new Narrowing(context, reader);
  }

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
        ts.isNewExpression(value) || (ts.isObjectLiteralExpression(value) && !isInPlace);
      // The types of its properties allow more than it was made with.
      const doubt = isFilled ? ({ when: 'chosen', isBelow: true } as const) : undefined;
      return {
        domain: exact,
        isEvident: isInPlace && !ts.isConditionalExpression(value) && isPlainToSee(program, value),
        tests: [],
        doubt,
      };
    }
    const declared = value.getSourceFile() === node.getSourceFile() && this.narrowing.lostBy(value);
    if (declared) {
      const narrowed = types.filter((type) => !domains.isMarked(type)).flatMap(domains.ofMember);
      // A `!` is trusted, as a cast is.
      const others = ts.isNonNullExpression(node) ? declared.filter(isPresent) : declared;
      // What an assignment narrowed it to is no more likely than the rest.
      const isTested = !!this.narrowing.firstMentionOf(value);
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
    const parts = [...(partsOfLiteral(this.context.program, expression)?.parts ?? [])];
    const { ts } = program;
    const spread = ts.isObjectLiteralExpression(expression)
      ? Array.from(expression.properties).filter((one) => ts.isSpreadAssignment(one))
      : [];
    if (parts.length + spread.length > 0)
      return [
        ...parts.flatMap(([key, part]) => this.subjectsOf(part, [...path, key])),
        ...spread.map((one) => ({ node: bare(program, one.expression), path, isSpread: true })),
      ];
    const isLiteral = ts.isStringLiteral(expression) || ts.isNumericLiteral(expression);
    if (isLiteral || ts.isNewExpression(expression)) return [];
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
      if (partsOfLiteral(this.context.program, value)!.parts.has('__proto__'))
        return [unknown('untyped')];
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
    if (
      ts.isCallExpression(value) &&
      plainCopyBy(this.context, value) &&
      types.every(domains.isOfOwnClass)
    )
      return types.map(domains.plain);
    if (ts.isConditionalExpression(value) && isInPlace) {
      const [yes, no] = [value.whenTrue, value.whenFalse]
        .map((branch) => bare(program, branch))
        // The compiler widens such a tag, if the parameter's is a `string`.
        .map((one) =>
          hasOwnTag(program, one)
            ? this.ofValue(one, true, domains.unionOf(checker.getTypeAtLocation(one)))
            : undefined,
        );
      return yes && no && [...yes, ...no];
    }
    if (ts.isArrowFunction(value)) return [FUNCTION];
    const of = !ts.isClassExpression(value) && classNamedBy(this.context, value);
    return of ? [{ shape: { kind: 'class', of } }] : undefined;
  }

  /** The compiler widens the properties of a literal, so they are read one by one. */
  private holderOfLiteral(literal: Node, type: Type): number {
    const { domains, holders } = this.reader;
    const { parts, isWhole } = partsOfLiteral(this.context.program, literal)!;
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
}
