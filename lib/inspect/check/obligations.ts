import { toArguments } from '../../api/input/readers';
import type { Side as PublicSide } from '../../api/typing/patterns';
import type { TraitClass, TypeLike } from '../../api/typing/patterns';
import { isOnClass, showContract, sideOfContract } from '../../model/contract';
import type { Contract, Law } from '../../model/declarations';
import { showMemberKey } from '../../model/members';
import type { Side, Trait } from '../../model/trait';
import { lineage, type Type } from '../../model/type';
import { contractsOfSide, declaredOn } from '../../registry/store';
import { ofEmpty, ofPattern, ofType, showTarget, type Argument } from '../../resolve/argument';
import { isConcrete } from '../../resolve/known-types';
import { carries, declaredAlong, isByLastResort, sidesOf } from '../../resolve/sides';
import type { SourceLocation } from '../../runtime/location';
import type { Key } from '../../support/reflection';
import { commas, oneLine, Printable } from '../../support/text';

/**
 * Describes a contract, a law or an instance member of a trait.
 *
 * @example const contracts: ContractInfo[] = contractsOf(Duck);
 */
export interface ContractInfo {
  /** The function's name. */
  readonly name: string;
  readonly kind: 'required' | 'provided' | 'law';
  readonly trait: TraitClass;
  /** The side whose types must implement it. */
  readonly side: PublicSide;
  /** As in `fly(🔹, Number): String`. */
  readonly signature: string;
  readonly fn: (...args: never[]) => unknown;
  readonly location: SourceLocation;
  /** Set for a trait's instance member. Its `fn` calls or reads that member of the first argument. */
  readonly isInstanceMember?: true;
  /** Set for a contract on `ClassOf(Self)`, which a static method implements. */
  readonly isOnClass?: true;
  /** As in `Can(Fly) ⇢ fly(🔹, Number): String`. */
  toString(): string;
}

/** A rest parameter or a default hides from `length`, and such a law must still meet examples. */
export function exampleCount({ body }: Law): number {
  return body.length || 1;
}

type Facts = Omit<ContractInfo, 'trait' | 'side' | 'toString'>;

class Info extends Printable {
  constructor(side: Side, facts: Facts) {
    super();
    const { name, kind, ...others } = facts;
    Object.assign(this, { name, kind, trait: side.trait, side }, others);
  }

  toString(this: ContractInfo): string {
    return `${this.side} ⇢ ${this.signature}`;
  }

  toJSON(this: ContractInfo): object {
    return { ...this, side: `${this.side}` };
  }
}

function createInfo(side: Side, facts: Facts): ContractInfo {
  return new Info(side, facts) as unknown as ContractInfo;
}

export function infoOf(member: Contract | Law, selves: readonly Argument[] = []): ContractInfo {
  const isLaw = member.kind === 'law';
  const signature = isLaw
    ? `${member.name}(${commas(Array(exampleCount(member)).fill('🔹'))})`
    : showContract(member);
  const isSpecial = selves.length > 1 || selves[0]?.contentPattern;
  return createInfo(isLaw ? member.owner.trait!.positive : sideOfContract(member), {
    name: member.name,
    kind: isLaw ? 'law' : member.fallback ? 'provided' : 'required',
    signature: isSpecial ? `${signature} for ${showTarget(selves)}` : signature,
    fn: isLaw ? member.body : member.fn,
    location: member.location,
    ...(!isLaw && isOnClass(member) && { isOnClass: true }),
  });
}

export function infoOfMember(trait: Trait, key: Key): ContractInfo {
  return createInfo(trait.positive, {
    name: oneLine(key),
    kind: trait.abstractMembers.includes(key) ? 'required' : 'provided',
    signature: `🔹${showMemberKey(trait, key)}`,
    fn(self: Record<Key, unknown>, ...args: unknown[]) {
      const member = self[key];
      return typeof member === 'function' ? member.apply(self, args) : member;
    },
    location: trait.location,
    isInstanceMember: true,
  });
}

/** A side that some types carry, and so must honour. */
export interface Obligation {
  readonly side: Side;
  readonly selves: readonly Argument[];
}

/** What the type's own assignments, and those of its abstract bases, relate it to. */
function relationsOf(type: Type): Obligation[] {
  return lineage(type)
    .filter((owner) => owner === type || !isConcrete(owner))
    .flatMap((owner) =>
      declaredOn(owner, 'assignment')
        .filter(({ params }) => params.length > 1)
        .map(({ side, params }) => ({
          side,
          selves: params.map((param) => (param === owner ? ofType(type) : ofPattern(param))),
        }))
        .filter(({ side, selves }) => owner === type || carries(side, selves)),
    );
}

/** A type did not ask for what a trait's `otherwise` gives it, and so does not answer for that. */
function owedBy(args: readonly Argument[]): Side[] {
  return sidesOf(args).filter((side) => !side.positive || !isByLastResort(side.definition, args));
}

export function obligationsOf(args: readonly Argument[]): Obligation[] {
  const obligations = owedBy(args).map((side) => ({ side, selves: args }));
  if (args.length > 1) return obligations;
  const [{ type, instances }] = args;
  // A container also answers for the traits that only some contents give it, for each such `Of`.
  const addConditional = (argument: Argument, known: readonly Obligation[]): void => {
    const sides = owedBy([argument]).filter((side) => known.every((one) => one.side !== side));
    obligations.push(...sides.map((side) => ({ side, selves: [argument] })));
  };
  const unconditional = [...obligations];
  const conditions = declaredAlong(args, 'assignment').flatMap(({ params }) =>
    params.length === 1 && params[0].kind === 'Of' ? params[0].parts[1] : [],
  );
  for (const contentPattern of new Set(conditions))
    addConditional({ ...ofType(type), contentPattern }, unconditional);
  // A blanket can hide an `Of` in a formula, and an empty container meets them all.
  addConditional({ ...ofEmpty(type), instances }, obligations);
  return [...obligations, ...relationsOf(type)];
}

/**
 * Lists the contracts of all the traits that a type has.
 *
 * @example contractsOf(Duck).map(({ name }) => name); // ['fly', 'liftoff']
 */
export function contractsOf(type: TypeLike): ContractInfo[] {
  return obligationsOf(toArguments([type].flat(), 'contractsOf')).flatMap(({ side, selves }) =>
    contractsOfSide(side).map((contract) => infoOf(contract, selves)),
  );
}
