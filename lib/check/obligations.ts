import { showContract, sideOfContract } from '../model/contract';
import type { Contract, Law } from '../model/declarations';
import type { SourceLocation } from '../model/location';
import { anchorOf } from '../model/pattern';
import { commas, Printable } from '../model/text';
import type { Side } from '../model/trait';
import type { AnyFunction } from '../model/type';
import type { Side as PublicSide, TraitClass, TypeLike } from '../model/typing';
import { contractsOfSide, declaredOn } from '../registry/store';
import { sidesOf } from '../resolve/sides';
import { ofEmpty, ofType, showTarget, toSubjects, type Subject } from '../resolve/subject';

/** A contract or a law, as reviews and listings show it. */
export interface ContractInfo {
  /** The function's name. */
  readonly name: string;
  readonly kind: 'required' | 'provided' | 'law';
  readonly trait: TraitClass;
  /** The side that it is demanded of. */
  readonly side: PublicSide;
  /** As in `fly(🔹, Number): String`. */
  readonly signature: string;
  readonly fn: (...args: never[]) => unknown;
  readonly location: SourceLocation;
  /** As in `Can(Fly) ⇢ fly(🔹, Number): String`. */
  toString(): string;
}

/** A rest parameter or a default hides from `length`, and such a law must still meet examples. */
export function exampleCount({ body }: Law): number {
  return body.length || 1;
}

class Info extends Printable implements ContractInfo {
  readonly name: string;
  readonly kind: ContractInfo['kind'];
  readonly trait: TraitClass;
  readonly side: PublicSide;
  readonly signature: string;
  readonly fn: AnyFunction;
  readonly location: SourceLocation;

  constructor(member: Contract | Law, selves: readonly Subject[]) {
    super();
    const isLaw = member.kind === 'law';
    const side = isLaw ? member.owner.trait!.positive : sideOfContract(member);
    this.name = member.name;
    this.kind = isLaw ? 'law' : member.fallback ? 'provided' : 'required';
    this.trait = side.trait as TraitClass;
    this.side = side as unknown as PublicSide;
    this.fn = isLaw ? member.body : member.fn;
    this.location = member.site;
    this.signature =
      (isLaw
        ? `${member.name}(${commas(Array(exampleCount(member)).fill('🔹'))})`
        : showContract(member)) + (selves.length > 1 ? ` for ${showTarget(selves)}` : '');
  }

  toString(): string {
    return `${this.side} ⇢ ${this.signature}`;
  }

  toJSON(): object {
    return { ...this, side: `${this.side}` };
  }
}

export function infoOf(member: Contract | Law, selves: readonly Subject[] = []): ContractInfo {
  return new Info(member, selves);
}

/** A side that some types carry, and so must honour. */
export interface Obligation {
  readonly side: Side;
  readonly selves: readonly Subject[];
}

export function obligationsOf(subjects: readonly Subject[]): Obligation[] {
  const own = new Map(sidesOf(subjects).map((side) => [side, subjects]));
  // A container also answers for the traits that only some contents give it.
  const empty = subjects.map((subject) => ({
    ...ofEmpty(subject.type),
    instances: subject.instances,
  }));
  for (const side of sidesOf(empty)) if (!own.has(side)) own.set(side, empty);
  const relations = (subjects.length > 1 ? [] : declaredOn(subjects[0].type, 'grant'))
    .filter(({ params }) => params.length > 1)
    .map(({ side, params }) => ({
      side,
      selves: params.map((param) => (param.kind === 'type' ? ofType : ofEmpty)(anchorOf(param)!)),
    }));
  return [...Array.from(own, ([side, selves]) => ({ side, selves })), ...relations];
}

/** Every contract that a type's traits demand of it. */
export function contractsOf(type: TypeLike): ContractInfo[] {
  return obligationsOf(toSubjects([type].flat(), 'contractsOf')).flatMap(({ side, selves }) =>
    contractsOfSide(side).map((contract) => infoOf(contract, selves)),
  );
}
