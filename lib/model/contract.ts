import { commas, oneLine } from '../support/text';
import { nodesOf } from './anatomy';
import type { Callable, Contract } from './declarations';
import { contractWithoutTrait } from './messages';
import { SELF, type Pattern } from './pattern';
import type { Side, Trait } from './trait';

export function traitOfContract(contract: Contract): Trait {
  const { trait } = contract.owner;
  if (trait) return trait;
  throw contractWithoutTrait(contract.owner, contract.name);
}

export function sideOfContract(contract: Contract): Side {
  const trait = traitOfContract(contract);
  return contract.positive ? trait.positive : trait.negative;
}

export function fullName({ owner, name }: Contract): string {
  return `${owner}.${name}`;
}

export function isSelf(pattern: Pattern): boolean {
  return pattern === SELF || (pattern.kind === 'ClassOf' && pattern.parts[0] === SELF);
}

/** With legacy decorators, a contract can name its own trait before that is one. */
function withTraits(pattern: Pattern): Pattern {
  if (pattern.kind === 'type') return pattern.trait?.positive ?? pattern;
  const isStale = 'parts' in pattern && nodesOf(pattern).some((n) => n.kind === 'type' && n.trait);
  return isStale ? pattern.withParts(pattern.parts.map(withTraits)) : pattern;
}

export function returnsOf({ returns }: Contract): Contract['returns'] {
  return typeof returns === 'object' ? withTraits(returns) : returns;
}

export function argsOf(contract: Contract): readonly Pattern[] {
  return contract.args?.map(withTraits) ?? Array(traitOfContract(contract).arity).fill(SELF);
}

export function selfPositions(contract: Contract): number[] {
  return argsOf(contract).flatMap((arg, position) => (isSelf(arg) ? position : []));
}

/** Whether the contract is on the class itself, so that static methods implement it. */
export function isOnClass(contract: Contract): boolean {
  return argsOf(contract).find(isSelf) !== SELF;
}

export function showReturns(contract: Contract): string {
  const returns = returnsOf(contract);
  return oneLine(typeof returns === 'string' ? JSON.stringify(returns) : String(returns));
}

/** As in `fly(🔹, Number): String`. */
export function showContract(contract: Contract): string {
  const result = contract.returns === undefined ? '' : `: ${showReturns(contract)}`;
  return `${contract.name}(${commas(argsOf(contract))})${result}`;
}

export function callableName(callable: Callable): string {
  return callable.kind === 'contract' ? fullName(callable) : callable.name;
}

/** The contract's parameters, with the implementing type in the place of each `Self`. */
export function showParamsFor(contract: Contract, owner: Pattern | undefined): string[] {
  return argsOf(contract).map((arg) => `${arg}`.replaceAll('🔹', () => `${owner ?? 'Self'}`));
}
