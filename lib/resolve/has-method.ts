// How `HasMethod` is matched.
import { sideOfContract } from '../model/contract';
import type { Contract } from '../model/declarations';
import { consultUnknown } from '../model/grounds';
import { ANY, type MethodOf } from '../model/pattern';
import type { Argument } from './argument';
import { CycleSolver } from './cycle-solver';
import { isSource, resolveSelves } from './implementations';
import { matches } from './matches';

/** Whether the contract can be called with the argument as its first `Self`. */
function serves(contract: Contract, argument: Argument): boolean {
  return sideOfContract(contract).definition.arity === 1
    ? isSource(resolveSelves(contract, [argument]))
    : contract.listed.items().some(({ params }) => matches(params[0] ?? ANY, [argument]));
}

export function matchesHasMethod({ callable }: MethodOf, argument: Argument): boolean {
  consultUnknown();
  // Functions and traits that only depend on each other give nothing.
  return (argument.traitAnswers ??= new CycleSolver(false)).solve(callable, 0, () =>
    callable.kind === 'contract'
      ? serves(callable, argument)
      : callable.listed
          .items()
          .some(({ params, rest }) => matches(params[0] ?? rest ?? ANY, [argument])),
  );
}
