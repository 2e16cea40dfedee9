import { anchorOf, classOfAnchor } from '../model/anatomy';
import { argsOf, isOnClass, selfPositions, sideOfContract } from '../model/contract';
import type { Contract, Implementation, MemberImplementation } from '../model/declarations';
import { sight } from '../model/grounds';
import { SELF, type Pattern } from '../model/pattern';
import type { Side } from '../model/trait';
import { lineage, OBJECT, writtenClass, type AnyFunction, type Type } from '../model/type';
import { demandsOf, marksOn } from '../registry/store';
import { ownValue } from '../support/reflection';
import { argumentAt, instancesOf, type Argument } from './argument';
import { appliesTo, isDeclaredFor, matches } from './matches';
import { declaredAlong, lastResortOf, nearestAssignment } from './sides';
import { mostSpecific } from './specificity';
import { onVariants } from './values';

/** How a contract is met. `owner` is the implementing type. */
export type Source =
  | { kind: 'member'; owner: Type; key: string | symbol; decorated?: MemberImplementation }
  | { kind: 'outside'; owner: Type; implementation: Implementation }
  | { kind: 'default'; owner: Type; body: AnyFunction };

export type Tie = { kind: 'ambiguous'; tied: Implementation[] };

/** An argument in the place of a `Self` that is no class, or is not of the type `owner`. */
export type WrongSelf = { kind: 'no-method'; position: number; owner?: Pattern };

/** A contract call's outcome. `selves` are the arguments that the trait was asked of. */
export type Outcome = { selves: Argument[] } & (
  Source | Tie | { kind: 'missing-trait' | 'missing-implementation' } | WrongSelf
);

/** The object on which a type's own methods for the contract are found. */
export function memberHolder(contract: Contract, type: Type): object | undefined {
  if (!isOnClass(contract)) return type.proto;
  // A trait's statics are its contracts, and `Object`'s belong to no class.
  return type.trait || type === OBJECT || typeof type.token !== 'function' ? undefined : type.token;
}

function choose(applicable: Implementation[], selves: readonly Argument[]): Source | Tie {
  const [implementation, ...others] = mostSpecific(applicable, selves.length);
  if (others.length > 0) return { kind: 'ambiguous', tied: [implementation, ...others] };
  const owner = anchorOf(implementation.params[0]) ?? selves[0].type;
  return { kind: 'outside', owner, implementation };
}

/** The implementation that the nearest type has: not a blanket's, nor the default. */
export function ownImplementation(
  contract: Contract,
  selves: readonly Argument[],
): Source | Tie | undefined {
  const { key } = contract;
  const along = declaredAlong(selves, 'implementation').filter((i) => i.contract === contract);
  const outside = [...new Set([...onVariants(contract.onVariants, selves), ...along])];
  const [{ type }] = selves;
  const chain = lineage(type);
  const marks = chain.map((owner) => marksOn(owner, 'memberImplementation'));
  const namesakes = marks
    .flat()
    .filter(
      (decorated) => decorated.key === key && isOnClass(decorated.contract) === isOnClass(contract),
    );
  let countsByName =
    key !== 'constructor' && (!namesakes[0] || namesakes.some((m) => m.contract === contract));
  for (const [level, ancestor] of chain.entries()) {
    const owner = writtenClass(ancestor, type);
    const here = outside.filter(
      (i) => classOfAnchor(i.params[0]) === ancestor && isDeclaredFor(i, selves),
    );
    if (here.length > 0) {
      return choose(
        selves.length > 1 ? outside.filter((i) => isDeclaredFor(i, selves)) : here,
        selves,
      );
    }
    const decorated = marks[level].findLast((found) => found.contract === contract);
    if (decorated) return { kind: 'member', owner, key: decorated.key, decorated };
    const holder = countsByName && memberHolder(contract, ancestor);
    const isMethod = holder ? sight(holder, key) : undefined;
    if (isMethod) return { kind: 'member', owner, key };
    // A getter or data of that name hides the methods further up.
    if (isMethod === false) countsByName = false;
  }
  return undefined;
}

/** The implementation that some declaration gives: the nearest type's, or else a blanket's. */
function declaredImplementation(
  contract: Contract,
  selves: readonly Argument[],
): Source | Tie | undefined {
  const own = ownImplementation(contract, selves);
  if (own) return own;
  const blankets = contract.blankets.filter((blanket) => appliesTo(blanket, selves));
  return blankets.length > 0 ? choose(blankets, selves) : undefined;
}

function lastResort(contract: Contract, selves: readonly Argument[]): Source | undefined {
  const trait = sideOfContract(contract).definition;
  const bodies = contract.positive && lastResortOf(trait, selves);
  const source = (bodies && ownValue(bodies, contract.key)) as AnyFunction | undefined;
  if (typeof source !== 'function') return undefined;
  const [{ type: owner }] = selves;
  const implementation: Implementation = {
    kind: 'implementation',
    contract,
    params: [owner],
    source,
    body: source.bind(bodies),
    location: trait.location,
    ownerList: [],
    isLastResort: true,
  };
  return { kind: 'outside', owner, implementation };
}

export function implementationOf(
  contract: Contract,
  selves: readonly Argument[],
): Source | Tie | undefined {
  const found = declaredImplementation(contract, selves) ?? lastResort(contract, selves);
  if (found || !contract.fallback) return found;
  const assignment = nearestAssignment(sideOfContract(contract).definition, selves);
  const given = assignment ? anchorOf(assignment.params[0])! : selves[0].type;
  // Classes that extend a trait do not become one type by that.
  const chain = lineage(selves[0].type);
  const owner = chain.slice(0, chain.indexOf(given) + 1).findLast((type) => !type.trait) ?? given;
  return { kind: 'default', owner: writtenClass(owner, selves[0].type), body: contract.fallback };
}

/** The contracts that the arguments would leave open if they were on the side. */
export function unimplemented(side: Side, selves: readonly Argument[]): Contract[] {
  return demandsOf(side).flatMap(([contract, positions]) => {
    const chosen = positions.map((position) => selves[position]);
    return chosen.length === selves.length && !implementationOf(contract, chosen) ? contract : [];
  });
}

/** Resolves a contract for the types that its `Self`s stand for. */
export function resolveSelves(contract: Contract, selves: Argument[]): Outcome {
  const side = sideOfContract(contract);
  if (!matches(side, selves)) return { kind: 'missing-trait', selves };
  const source = implementationOf(contract, selves);
  if (source) return { ...source, selves };
  const isDemanded = side.positive || nearestAssignment(side.definition, selves)?.side === side;
  return { kind: isDemanded ? 'missing-implementation' : 'missing-trait', selves };
}

/** Resolves a call of a contract on the arguments that `args` describe. */
export function resolveContract(contract: Contract, args: readonly Argument[]): Outcome {
  const positions = selfPositions(contract);
  const all = positions.map((position) => {
    const argument = argumentAt(args, position);
    return argsOf(contract)[position] === SELF ? argument : instancesOf(argument)!;
  });
  const notClass = all.findIndex((argument) => !argument);
  if (notClass >= 0) return { kind: 'no-method', position: positions[notClass], selves: [] };
  const { arity } = sideOfContract(contract).definition;
  const outcome = resolveSelves(contract, all.slice(0, arity));
  if (!('owner' in outcome)) return outcome;
  const { owner, selves } = outcome;
  const param = outcome.kind === 'outside' && outcome.implementation.params[0];
  const implementer = param && param.kind === 'Of' ? param : owner!;
  const stranger = all.findIndex((argument, n) => n >= arity && !matches(implementer, [argument]));
  return stranger < 0
    ? outcome
    : { kind: 'no-method', position: positions[stranger], owner: implementer, selves };
}

export function isSource(outcome: { kind: string }): outcome is Source {
  return outcome.kind === 'member' || outcome.kind === 'outside' || outcome.kind === 'default';
}
