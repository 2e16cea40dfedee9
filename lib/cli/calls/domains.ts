// The kinds of value that a type allows, in the terms of the running program.
import type { Type } from '../compiler/program';
import { ancestorsOf, memoised, placeOf, shortened } from '../compiler/syntax';
import { constrained, instanceClassOf, partsOf, traitsIn } from './bounds';
import type { Flow, Flows } from './flows';
import type { KnownClasses } from './known-classes';
import { ABSENT, conceivable, Properties, type Holders } from './properties';
import type { ClassesShape, Domain, Member } from './questions';
import { referenceToClass, type Context } from './references';
import { FUNCTION, membersOf, primitiveShapeOf, unitOf, unknown } from './shapes';

/** Other values than their instances have these types. */
const LOOSE = /^(Object|Function|String|Number|Boolean|Symbol|BigInt|Iterator)$/;

/** The properties by which `hasTrait` and a side's pattern mark what they have narrowed. */
const MARKS = ['~tested', '~trait'];

export class Domains {
  readonly properties: Properties;

  constructor(
    private readonly context: Context,
    private readonly holders: Holders,
    private readonly classes: KnownClasses,
    private readonly flows: Flows,
  ) {
    this.properties = new Properties(context, this.of);
  }

  readonly of = (type: Type): Domain => this.unionOf(type).flatMap(this.ofMember);

  /** The members of a union, with a type parameter standing for its constraint. */
  unionOf(type: Type): Type[] {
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

  readonly isMarked = memoised(
    (type: Type): boolean =>
      !!(type.flags & this.context.program.ts.TypeFlags.Intersection) && this.hasMark(type),
  );

  /** The number by which the worker asks for the properties that a type declares. */
  readonly holderOf = memoised((type: Type): number =>
    this.holders.add(({ key, mark }) => {
      const own = mark === undefined ? undefined : this.classes.typeAt(mark);
      const found = this.properties.of(own ?? type, key);
      // A generic class has `any` for its parameters, where the type has their arguments.
      const isVague = found.at(-1)!.domain.some(({ shape }) => shape.kind === 'unknown');
      const declared = own && isVague ? this.properties.of(type, key) : found;
      return declared.at(-1)!.domain.includes(ABSENT) ? found : declared;
    }),
  );

  /** An object literal of this type, and nothing else. */
  readonly plain = memoised((type: Type): Member => ({
    shape: { kind: 'PlainObject' },
    holder: this.holderOf(type),
  }));

  /** Whether a type is that of a class's instances, and not of a built-in's, which a copy may keep. */
  readonly isOfOwnClass = (type: Type): boolean =>
    partsOf(this.context, type).some((part) => instanceClassOf(this.context, part));

  readonly ofMember = memoised((type: Type): Domain => {
    const own = this.ofOwn(type);
    const isOpen = own.some(({ shape }) => shape.kind === 'classes' && !shape.traits);
    return isOpen ? [...own, ...this.strangersTo(type)] : own;
  });

  private hasMark(type: Type): boolean {
    return MARKS.some((name) => this.context.roles.hasMark(type, name));
  }

  private readonly ofOwn = memoised((type: Type): Domain => {
    const { context } = this;
    const { ts, checker } = context.program;
    const shape = primitiveShapeOf(context, type);
    const isNamed = type.flags & (ts.TypeFlags.EnumLiteral | ts.TypeFlags.UniqueESSymbol);
    if (shape) return [{ shape, label: isNamed ? this.nameOfConstant(type) : undefined }];
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
      return [unknown('untyped')];
    // A mark is no property of any class, so the first real part of an intersection stands for it.
    const parts = partsOf(context, type).filter(
      (one) => !this.isMarked(type) || !this.hasMark(one),
    );
    const traits = traitsIn(context, type);
    const others = parts.filter((part) => !traitsIn(context, part)[0]);
    const main = this.isMarked(type) ? (others[0] ?? parts[0]) : type;
    const isList = (part: Type): boolean =>
      !instanceClassOf(context, part) && (checker.isArrayType(part) || checker.isTupleType(part));
    if (others.some(isList))
      return [
        { shape: { kind: 'instance', of: { global: 'Array' } }, holder: this.holderOf(main) },
      ];
    const isClass = (part: Type): boolean =>
      !!instanceClassOf(context, part) || this.isBuiltIn(part);
    // An interface that extends a class, as `ErrnoException` does, is for that class's instances.
    const named =
      others.find(isClass) ??
      others
        .flatMap((part) => ancestorsOf(context.program, part))
        .find((one) => isClass(one) && !traitsIn(context, one)[0]);
    if (named) return this.ofClass(named, main);
    if (!main) return [unknown('untyped')];
    const isBearer = traits[0] && !(this.isMarked(type) && others[0]);
    return isBearer ? [this.fitting(main, { traits }), unknown('trait')] : this.ofData(main);
  });

  private nameOfConstant(type: Type): string {
    const { ts, checker } = this.context.program;
    return type.flags & ts.TypeFlags.EnumLiteral
      ? checker.typeToString(type)
      : type.getSymbol()!.name;
  }

  private fitting(type: Type, meant: Omit<ClassesShape, 'kind' | 'set'>, label?: string): Member {
    const shape = { kind: 'classes', set: this.classes.fitting(type), ...meant } as const;
    return { shape, label, holder: this.holderOf(type) };
  }

  private isBuiltIn(type: Type): boolean {
    const reference = referenceToClass(this.context, type.getSymbol());
    return !!reference && 'global' in reference && !LOOSE.test(reference.global);
  }

  private ofClass(named: Type, whole: Type): Domain {
    const { context } = this;
    const node = instanceClassOf(context, named);
    const base = referenceToClass(context, named.getSymbol());
    const isAbstract = node && !this.classes.hasOwnInstances(node);
    // The subclasses of another package's abstract class are not known.
    const isUnseen = !base || (isAbstract && !('mark' in base));
    const heirs = (node ? this.classes.unreachedHeirsOf(node) : []).map(({ type, like }): Member =>
      like
        ? { shape: { kind: 'instance', of: like }, holder: this.holderOf(type) }
        : unknown('unknown class'),
    );
    return [
      ...(base && !isAbstract
        ? [{ shape: { kind: 'instance', of: base } as const, holder: this.holderOf(whole) }]
        : []),
      this.fitting(whole, { base }, named.getSymbol()?.name),
      ...conceivable([...heirs, ...(isUnseen ? [unknown('unknown class')] : [])], 'unknown class'),
    ];
  }

  /** A type that names no class. It may be plain data, or what some classes have in common. */
  private ofData(type: Type): Domain {
    const { program } = this.context;
    const { ts, checker, declarationsOf } = program;
    const properties = checker.getPropertiesOfType(type);
    const isClass = type.getConstructSignatures().length > 0;
    if (!isClass && type.getCallSignatures()[0]) return [FUNCTION];
    if (isClass || this.admitsPrimitives(type)) return [unknown('untyped')];
    const flagsOf = (part: Type): number => part.getSymbol()?.flags ?? 0;
    const isRest = declarationsOf(type.getSymbol()).some((one) => ts.isBindingElement(one));
    if (isRest || flagsOf(type) & ts.SymbolFlags.ObjectLiteral) return [this.plain(type)];
    const text = checker.typeToString(type);
    const label = text.startsWith('{') ? undefined : shortened(text);
    const heirs = this.classes.implementersOf(type);
    const instances = this.fitting(type, { heirs }, label ?? shortened(text));
    const hasMethods = properties.some(({ flags }) => flags & ts.SymbolFlags.Method);
    // A package's interface with methods is for what that package makes.
    const isOfPackage = declarationsOf(type.getSymbol()).some(
      (one) => one.getSourceFile().isDeclarationFile,
    );
    if (hasMethods && (isOfPackage || !this.hasTag(type)))
      return [instances, ...conceivable([unknown('interface')], 'interface')];
    const isInterface = partsOf(this.context, type).some(
      (part) => flagsOf(part) & ts.SymbolFlags.Interface,
    );
    const others = [ABSENT, ...conceivable([unknown('interface')], 'interface')];
    const holder = isInterface
      ? this.holders.add(({ key }) => this.properties.of(type, key, others))
      : this.holderOf(type);
    const plain: Member = { shape: { kind: 'PlainObject' }, label, holder };
    return [
      ...(this.isForInstances(type, heirs) ? conceivable([plain], 'interface') : [plain]),
      instances,
      ...conceivable(isInterface ? [{ shape: { kind: 'OtherObject' }, holder }] : [], 'interface'),
    ];
  }

  /** As `{}` and `{ length: number }` do. */
  private admitsPrimitives(type: Type): boolean {
    const { checker } = this.context.program;
    const properties = checker.getPropertiesOfType(type);
    if (properties.length === 0) return checker.getIndexInfosOfType(type).length === 0;
    const mayFit = (sample: object): boolean => properties.some(({ name }) => name in sample);
    return (
      (mayFit(String.prototype) && checker.isTypeAssignableTo(checker.getStringType(), type)) ||
      (mayFit(Number.prototype) && checker.isTypeAssignableTo(checker.getNumberType(), type))
    );
  }

  private hasTag(type: Type): boolean {
    const { program } = this.context;
    const { ts, checker } = program;
    const isTag = (one: Type): boolean =>
      !(one.flags & ts.TypeFlags.BooleanLiteral) && unitOf(this.context, one)?.kind === 'literal';
    return checker
      .getPropertiesOfType(type)
      .filter(({ flags }) => !(flags & ts.SymbolFlags.Method))
      .some((property) => membersOf(program, checker.getTypeOfSymbol(property)).every(isTag));
  }

  /** Whether the project uses the type for instances, and never for a literal. */
  private isForInstances(type: Type, heirs: readonly number[]): boolean {
    const { ts, checker, declarationsOf } = this.context.program;
    const { flows } = this;
    const sources = flows.into(type).map(({ source }) => source);
    if (sources.some((one) => (one.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral))
      return false;
    // So is one that is mapped from a class, as `Readonly<Order>` is.
    const [first] = declarationsOf(checker.getPropertiesOfType(type)[0]);
    const isMapped = !!first && (ts.isClassLike(first.parent) || ts.isParameter(first));
    return heirs.length > 0 || isMapped || sources.some((one) => flows.classIn(one));
  }

  /** What the project passes as a type, and that differs from the type's own values. */
  private strangersTo(type: Type): Domain {
    const { checker } = this.context.program;
    const { flows } = this;
    const names = new Set(checker.getPropertiesOfType(type).map(({ escapedName }) => escapedName));
    const hasMore = (source: Type): boolean =>
      checker.getPropertiesOfType(source).some(({ escapedName }) => !names.has(escapedName));
    const isStranger = ({ source, isCopy, reason }: Flow): boolean => {
      if (isCopy) return !!flows.classIn(type);
      if (reason) return true;
      if (!flows.classIn(type)) return hasMore(source) || this.ofOwn(source).some(isInstance);
      const isExtended = partsOf(this.context, source).length > 1 && !this.isMarked(source);
      return !flows.descendsFrom(source, type) || (isExtended && hasMore(source));
    };
    return flows
      .into(type)
      .filter(isStranger)
      .flatMap(({ source, node, isCopy, reason }) =>
        (reason
          ? conceivable(isCopy ? [this.plain(source)] : this.ofOwn(source), reason)
          : this.ofOwn(source)
        ).map((member): Member =>
          member.standing || member.shape.kind === 'unknown'
            ? { ...member, standing: 'conceivable' }
            : {
                ...member,
                standing: 'passed',
                passed: {
                  as: shortened(checker.typeToString(type)),
                  at: placeOf(node),
                  isForClass: this.isOfOwnClass(type),
                },
              },
        ),
      );
  }
}

function isInstance({ shape }: Member): boolean {
  return shape.kind === 'instance' || shape.kind === 'OtherObject' || 'base' in shape;
}
