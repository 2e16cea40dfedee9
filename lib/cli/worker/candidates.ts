// The classes and the values that the members of a domain stand for in the running program.
import { isTrait, Null, PlainObject, predictCall, registries, Undefined } from 'binary-traits';
import type { AnyClass } from 'binary-traits';
import { remembered } from '../../support/maps';
import type { Key } from '../../support/reflection';
import type { ClassesShape, Domain, Member, Standing, Unit } from '../calls/questions';
import { authors } from './authors';
import { request } from './requests';
import type { Values } from './values';

export interface Candidate {
  readonly member: Member;
  readonly standing: Standing;
  /** Its class, or the pattern of its kind. Absent where nothing is known. */
  readonly type?: object;
  /** Set for a literal, and for a class that is itself the value. */
  readonly unit?: { readonly value: unknown };
  /** Set for a class that the type does not name. */
  readonly mark?: number;
  /** The module without which a program has no such value. */
  readonly module?: string;
  /** Set if its type allows no other. */
  readonly isSole?: boolean;
}

export const ANYTHING: Candidate = {
  member: { shape: { kind: 'unknown' }, reason: 'untyped' },
  standing: 'allowed',
};

const UNSEEN: Candidate = {
  member: { shape: { kind: 'unknown' }, reason: 'unknown class' },
  standing: 'conceivable',
};

class OtherObject {}

const NONE: ReadonlySet<unknown> = new Set();

const WRAPPERS = { String, Number, BigInt, Symbol };

function descendsFrom(type: AnyClass, base: AnyClass): boolean {
  return Object.prototype.isPrototypeOf.call(base.prototype, type.prototype);
}

export class Candidates {
  private readonly byDomain = new WeakMap<Domain, readonly Candidate[]>();
  private readonly bySet = new Map<number, (readonly [mark: number, type: AnyClass])[]>();
  private readonly byProperty = new Map<string, Map<Key, readonly Candidate[]>>();
  private readonly bearers = new Map<unknown, Map<AnyClass, boolean>>();
  /** The classes that something is declared about. */
  readonly declared = [...new Set(registries().flatMap(({ types }) => types))].filter(
    (type): type is AnyClass => typeof type === 'function' && !isTrait(type),
  );

  private readonly installed = this.declared.filter((type) => !authors.of(type));

  /** `concrete` are the marked classes that can have instances of their own. */
  constructor(
    readonly values: Values,
    private readonly concrete: ReadonlySet<AnyClass>,
  ) {}

  of(domain: Domain): readonly Candidate[] {
    return remembered(this.byDomain, domain, () => this.without(domain));
  }

  /** The candidates of a domain, less the lookalikes that need not be tried. */
  without(domain: Domain, settled: ReadonlySet<unknown> = NONE): readonly Candidate[] {
    const all = domain.flatMap((member) => this.ofMember(member, settled));
    // A member of a union is no lookalike of another.
    const meant = new Set(all.flatMap((one) => (one.standing === 'allowed' ? one.type : [])));
    const [sole, other] = all.filter(({ standing }) => standing === 'allowed');
    return all
      .filter(({ standing, type }) => standing !== 'lookalike' || !meant.has(type))
      .map((one) => (one === sole && !other ? { ...one, isSole: true } : one));
  }

  ofProperty({ member: { holder }, mark }: Candidate, key: Key): readonly Candidate[] {
    if (holder === undefined) return [ANYTHING];
    const byKey = remembered(this.byProperty, `${holder} ${mark}`, () => new Map());
    return remembered(byKey, key, () => {
      const name = typeof key === 'string' ? key : undefined;
      const entries = request({ kind: 'property', holder, mark, key: name });
      const entry = entries.find((one) => !one.key || this.values.only(one.key) === key)!;
      return this.of(entry.domain);
    });
  }

  /** Gives nothing for a symbol that is not found. */
  valueOf(unit: Unit): Candidate['unit'] {
    if (unit.kind === 'literal') return { value: unit.value };
    if (unit.kind === 'bigint') return { value: BigInt(unit.digits) };
    if (unit.kind !== 'symbol') return { value: unit.kind === 'Null' ? null : undefined };
    const value = this.values.only(unit.of);
    return typeof value === 'symbol' ? { value } : undefined;
  }

  private ofMember(member: Member, settled: ReadonlySet<unknown>): Candidate[] {
    const { shape, standing = 'allowed', passed } = member;
    const base = { member, standing, module: passed?.at.file };
    switch (shape.kind) {
      case 'unknown':
        return [base];
      case 'primitive':
        return [{ ...base, type: WRAPPERS[shape.name] }];
      case 'PlainObject':
      case 'OtherObject':
        return [{ ...base, type: shape.kind === 'PlainObject' ? PlainObject : OtherObject }];
      case 'instance':
      case 'class': {
        const types = this.values.at(shape.of).filter((type) => !isTrait(type)) as AnyClass[];
        if (types.length === 0)
          return [{ ...base, member: { ...member, reason: 'unknown class' } }];
        return types.map((type) =>
          shape.kind === 'class'
            ? { ...base, type: Function, unit: { value: type } }
            : { ...base, type },
        );
      }
      case 'classes':
        return this.ofClasses(shape, base, settled);
      default: {
        const unit = this.valueOf(shape);
        if (!unit) return [{ ...base, type: Symbol, standing: 'conceivable' }];
        const { value } = unit;
        const type =
          value === null ? Null : value === undefined ? Undefined : Object(value).constructor;
        return [{ ...base, type, unit }];
      }
    }
  }

  private ofClasses(
    shape: ClassesShape,
    own: Candidate,
    settled: ReadonlySet<unknown>,
  ): Candidate[] {
    const { set, base, heirs = [], traits } = shape;
    const bases = (base ? this.values.at(base) : []) as AnyClass[];
    const named = heirs.flatMap((mark) => this.values.at({ mark })) as AnyClass[];
    const ancestors = [...bases, ...named];
    const isMeant = (type: AnyClass): boolean =>
      traits
        ? traits.every((trait) => this.hasTrait(type, this.values.only(trait)))
        : ancestors.some((one) => one === type || descendsFrom(type, one));
    const hasLookalikes = !traits && own.standing === 'allowed';
    const found: Candidate[] = [];
    let hasInstances = false;
    for (const [mark, type] of this.classesIn(set)) {
      const isOwn = isMeant(type);
      hasInstances ||= isOwn;
      if (isOwn ? bases.includes(type) : !hasLookalikes || settled.has(type)) continue;
      const standing = isOwn ? own.standing : 'lookalike';
      found.push({ member: own.member, standing, type, mark, module: authors.of(type) });
    }
    // The compiler is not asked about the classes of packages, so they may not fit the type.
    const foreign = this.installed
      .filter((type) => bases.some((one) => descendsFrom(type, one)))
      .map((type): Candidate => ({ ...own, type, member: UNSEEN.member, standing: 'conceivable' }));
    const isEmpty = !!base && 'mark' in base && !hasInstances;
    return [...found, ...foreign, ...(isEmpty ? [UNSEEN] : [])];
  }

  private hasTrait(type: AnyClass, trait: unknown): boolean {
    const known = remembered(this.bearers, trait, () => new Map<AnyClass, boolean>());
    return remembered(
      known,
      type,
      () => isTrait(trait) && predictCall(trait, type).verdict !== 'fails',
    );
  }

  private classesIn(set: number | undefined): (readonly [mark: number, type: AnyClass])[] {
    if (set === undefined) return [];
    return remembered(this.bySet, set, () =>
      request({ kind: 'classes', set }).flatMap((mark) =>
        (this.values.at({ mark }) as AnyClass[])
          .filter((type) => this.concrete.has(type))
          .map((type) => [mark, type] as const),
      ),
    );
  }
}
