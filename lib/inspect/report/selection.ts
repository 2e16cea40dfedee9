import { isOnClass } from '../../model/contract';
import type { Callable, Contract, MemberImplementation } from '../../model/declarations';
import { showSignature } from '../../model/signature';
import { oneLine } from '../../support/text';
import { resolveSelves, type Outcome, type Source } from '../../resolve/implementations';
import { bestMethods } from '../../resolve/methods';
import type { Argument } from '../../resolve/argument';

/** What a call selects, and where that was declared. */
export type Selection = [what: string, where?: string];

export const NO_METHOD = 'no-method';

/** As in `Duck.prototype.fly`. */
export function showMember(
  contract: Contract,
  { owner, key }: Pick<MemberImplementation, 'owner' | 'key'>,
): string {
  return `${owner}${isOnClass(contract) ? '' : '.prototype'}.${oneLine(key)}`;
}

export function showOutcome(contract: Contract, outcome: Source | Outcome): Selection {
  switch (outcome.kind) {
    case 'member':
      return [showMember(contract, outcome), `${outcome.decorated?.location ?? 'by name'}`];
    case 'outside':
      return [showSignature(outcome.implementation), `${outcome.implementation.location}`];
    case 'default':
      return ['the default', `${contract.location}`];
    default:
      return [outcome.kind];
  }
}

/** For a contract, the arguments are the types that its `Self`s stand for. */
export function selectionOf(callable: Callable, args: Argument[]): Selection {
  if (callable.kind === 'contract') return showOutcome(callable, resolveSelves(callable, args));
  const best = bestMethods(callable, args);
  if (best.length > 1) return [`ambiguous: ${best.map(showSignature).join(' or ')}`];
  return best[0] ? [showSignature(best[0]), `${best[0].location}`] : [NO_METHOD];
}
