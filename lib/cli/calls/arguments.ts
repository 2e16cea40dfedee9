// An argument as the members of its union, in the terms of the running program.
import type { Node, Type } from '../compiler/program';
import { bare, hasModifier, memoised, shortened } from '../compiler/syntax';
import type { AssignableClasses } from './assignable';
import { constrained, instanceClassOf, partsOf, traitsIn } from './bounds';
import type { Knowledge } from './guards';
import type { Fact, Member, Shape } from './questions';
import { classNamedBy, referenceToClass, valueOf, type Context } from './references';
import { ANY, builtIn, membersOf, primitiveShapeOf, tagsOfLiteral, tagsOfType } from './shapes';

export const UNKNOWN: Member = { shape: ANY };

/** Other values than their instances have these types. */
const LOOSE = /^(Object|Function|String|Number|Boolean|Symbol|BigInt|Iterator)$/;

/** The properties by which `hasTrait` and a side's pattern mark what they have narrowed. */
const MARKS = ['~tested', '~trait'];

export interface Argument {
  readonly members: readonly Member[];
  /** Whether the expression itself shows what it is, as a literal and `new` do. */
  readonly isEvident: boolean;
  /** Whether a failure may be ruled out by a test that is not understood. */
  readonly isTested: boolean;
}

export class Arguments {
  constructor(
    private readonly context: Context,
    private readonly assignable: () => AssignableClasses,
  ) {}

  describe(node: Node, knowledge: Knowledge): Argument {
    const { program, roles } = this.context;
    const { ts, checker } = program;
    const expression = bare(program, node);
    const types = this.unionOf(checker.getTypeAtLocation(node));
    const value = valueOf(program, expression);
    const exact = this.ofValue(value, value === expression);
    const isPlain = ts.isObjectLiteralExpression(value);
    const isReified = ts.isCallExpression(value) && roles.of(value) === 'reify';
    const isMarked = (type: Type): boolean => isReified || this.isMarked(type);
    const shownBy = (type: Type): Fact[] =>
      isMarked(type) ? traitsIn(this.context, type).map((about) => ({ about, holds: true })) : [];
    // In a class's own method, the type of `this` is a parameter.
    const isOwnThis =
      expression.kind === ts.SyntaxKind.ThisKeyword &&
      checker.getTypeAtLocation(expression).flags & ts.TypeFlags.TypeParameter;
    const ofThis = (type: Type): Fact[] => {
      const about =
        isOwnThis &&
        instanceClassOf(this.context, type) &&
        referenceToClass(this.context, type.getSymbol());
      return about ? [{ about, holds: true }] : [];
    };
    const members = (exact ? types.slice(0, 1) : types).map((type) => {
      const facts = [...knowledge.facts, ...shownBy(type), ...ofThis(type)];
      const isNothing = type.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined);
      if (!isNothing) facts.push(...knowledge.bounds);
      const member =
        exact ?? (isPlain ? this.ofPlainObject(type) : this.ofType(type, facts.length > 0));
      return { ...member, facts, canSplit: !knowledge.isInspected };
    });
    const isPrimitive =
      types.length === 1 && !!primitiveShapeOf(program, types[0]) && !ts.isIdentifier(expression);
    return {
      members,
      isEvident: value === expression && (!!exact || isPrimitive),
      isTested:
        knowledge.isTested ||
        (knowledge.facts.length === 0 &&
          types.some((type) => this.isMarked(type) && !shownBy(type)[0])),
    };
  }

  /** The members of a declared type, with each class standing for itself where it can. */
  declared(type: Type): Member[] {
    const { program } = this.context;
    return this.unionOf(type).map((one) => {
      const node = instanceClassOf(this.context, one);
      const isConcrete =
        node &&
        !hasModifier(node, program.ts.SyntaxKind.AbstractKeyword) &&
        !traitsIn(this.context, one)[0];
      const of = isConcrete && referenceToClass(this.context, one.getSymbol());
      const member = of
        ? { shape: { kind: 'instance', of } as const, tags: tagsOfType(program, one) }
        : this.ofType(one, false);
      return { ...member, label: this.labelOf(one), canSplit: true };
    });
  }

  private unionOf(type: Type): Type[] {
    const { program, roles } = this.context;
    const { ts, checker } = program;
    const members = membersOf(program, type)
      .flatMap((member) => membersOf(program, constrained(this.context, member)))
      .filter(({ flags }) => !(flags & ts.TypeFlags.Never));
    // `Self` is a union with `null`, and a generic call's result is inferred as that, but it says no more than `unknown`.
    const isSelf =
      members.length > 1 &&
      members.some((one) => one.flags & ts.TypeFlags.Object && roles.hasMark(one, '~self'));
    return isSelf ? [checker.getUnknownType()] : members;
  }

  private readonly isMarked = memoised((type: Type): boolean => {
    const { roles, program } = this.context;
    return (
      !!(type.flags & program.ts.TypeFlags.Intersection) &&
      MARKS.some((name) => roles.hasMark(type, name))
    );
  });

  /** An object can be changed after a constant is given it, but keeps its class. */
  private ofValue(value: Node, isInPlace: boolean): Member | undefined {
    const { program } = this.context;
    const { ts, checker } = program;
    if (ts.isNewExpression(value)) {
      const of = classNamedBy(this.context, value.expression);
      const isPlain = of && 'global' in of && ['Proxy', 'Object'].includes(of.global);
      return of && !isPlain
        ? {
            shape: { kind: 'instance', of },
            tags: tagsOfType(program, checker.getTypeAtLocation(value)),
          }
        : UNKNOWN;
    }
    if (ts.isObjectLiteralExpression(value)) {
      if (Array.from(value.properties).some(({ name }) => name?.getText() === '__proto__'))
        return UNKNOWN;
      return isInPlace
        ? {
            shape: { kind: 'PlainObject' },
            label: 'a plain object',
            tags: tagsOfLiteral(program, value),
          }
        : undefined;
    }
    if (ts.isArrowFunction(value)) return { shape: builtIn('Function') };
    const of =
      (ts.isIdentifier(value) || ts.isPropertyAccessExpression(value)) &&
      classNamedBy(this.context, value);
    return of ? { shape: { kind: 'class', of } } : undefined;
  }

  private ofPlainObject(type: Type): Member {
    const tags = tagsOfType(this.context.program, type);
    return {
      shape: { kind: 'PlainObject' },
      label: tags.length > 0 ? this.labelOf(type) : 'a plain object',
      tags,
    };
  }

  /** A trait's type says nothing of a value, unless a bound or a guard vouches for it. */
  private ofType(type: Type, isVouchedFor: boolean): Member {
    const member = this.ofPlainType(type);
    return !isVouchedFor && traitsIn(this.context, type).length > 0 ? UNKNOWN : member;
  }

  private readonly ofPlainType = memoised((type: Type): Member => {
    const { program } = this.context;
    const { ts, checker } = program;
    const primitive = primitiveShapeOf(program, type);
    if (primitive) return { shape: primitive, label: this.labelOf(type) };
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return UNKNOWN;
    // A mark is no property of any class, so the first real part of an intersection stands for it.
    const isMark = (part: Type): boolean =>
      MARKS.some((name) => this.context.roles.hasMark(part, name));
    const parts = partsOf(this.context, type).filter(
      (part) => !this.isMarked(type) || !isMark(part),
    );
    const main = this.isMarked(type) ? parts[0] : type;
    if (
      parts.some(
        (part) =>
          !instanceClassOf(this.context, part) &&
          (checker.isArrayType(part) || checker.isTupleType(part)),
      )
    )
      return { shape: builtIn('Array') };
    const tags = tagsOfType(program, type);
    const classes = (): number | undefined => this.assignable().to(main);
    const named = parts.find((part) => instanceClassOf(this.context, part) ?? this.isBuiltIn(part));
    if (named) return { shape: this.unlistedShapeOf(named), classes: classes(), tags };
    const isTagged =
      tags.length > 0 &&
      type.getCallSignatures().length + type.getConstructSignatures().length === 0;
    return isTagged
      ? { shape: { kind: 'PlainObject' }, label: this.labelOf(main), classes: classes(), tags }
      : UNKNOWN;
  });

  private isBuiltIn(type: Type): boolean {
    const symbol = type.getSymbol();
    const reference = referenceToClass(this.context, symbol);
    return !!reference && 'global' in reference && !LOOSE.test(reference.global);
  }

  /** The class itself, unless it is among the marked ones, or has no instances of its own. */
  private unlistedShapeOf(type: Type): Shape | undefined {
    const { program, origins } = this.context;
    const node = instanceClassOf(this.context, type);
    const of = referenceToClass(this.context, type.getSymbol());
    if (node && origins.isTrait(node, this.context)) return undefined;
    // Its subclasses in other packages are not known.
    if (!of || (node && hasModifier(node, program.ts.SyntaxKind.AbstractKeyword)))
      return of && 'mark' in of ? undefined : ANY;
    return 'mark' in of ? undefined : { kind: 'instance', of };
  }

  /** An object type with no name goes by its first tag. */
  private labelOf(type: Type): string {
    const { program } = this.context;
    const text = program.checker.typeToString(type);
    const [[key, shape] = []] = text.startsWith('{') ? tagsOfType(program, type) : [];
    return shortened(
      shape?.kind === 'literal' ? `{ ${key}: ${JSON.stringify(shape.value)} }` : text,
    );
  }
}
