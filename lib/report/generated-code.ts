import { toCallable } from '../api/input/readers';
import { withScope } from '../dispatch/codegen';
import { generate, MOST_CASES, type Case } from '../dispatch/generate';
import type { Selector } from '../dispatch/selector';
import { TraitError } from '../errors/trait-error';
import { isOnClass, selfPositions } from '../model/contract';
import type { Callable } from '../model/declarations';
import { PLAIN_OBJECT } from '../model/type';
import { argumentAt, type Argument } from '../resolve/argument';
import { state } from '../state';
import { isOtherwise, knownCalls } from './table';

/** The cases that calls on the known types would teach a dispatcher. */
function knownCases(callable: Callable, selector: Selector): Case[] {
  const cases: Case[] = [];
  if (callable.kind === 'contract' ? isOnClass(callable) : callable.variadic) return cases;
  let tried = 0;
  for (const known of knownCalls(callable)[1]) {
    if (++tried > 4 * MOST_CASES) break;
    const positions = selector.positions();
    let args: Argument[] = known;
    if (callable.kind === 'contract') {
      args = [];
      selfPositions(callable).forEach((position, n) => (args[position] = known[n] ?? known[0]));
    }
    const decisive = positions.map((position) => argumentAt(args, position));
    if (decisive.some((one) => isOtherwise(one) || one.contents || one.instances)) continue;
    const keys = decisive.map(({ type }) =>
      type === PLAIN_OBJECT ? Object.prototype : type.sealedName ? type : (type.proto ?? type),
    );
    try {
      cases.push({ ...selector.resolve(args), keys });
    } catch (error) {
      if (!(error instanceof TraitError)) throw error;
    }
  }
  return cases;
}

/**
 * The source of a function's dispatcher, built from the types that it has met. For one that was
 * not called since the last declaration, it is what calls on the known types would build.
 */
export function generatedCode(fn: (...args: never[]) => unknown): string {
  const callable = toCallable(fn, 'generatedCode');
  const dispatcher = state.dispatchers.get(callable)!;
  dispatcher.build();
  if (dispatcher.source) return withScope(...dispatcher.source);
  const met = dispatcher.snapshot();
  const snapshot = met.cases[0]
    ? met
    : { ...met, cases: knownCases(callable, dispatcher.selector) };
  const reason = state.generatesCode
    ? 'this is for the known types'
    : 'code generation is off, so a table serves';
  return `// Not running: ${reason}.\n${withScope(...generate(snapshot))}`;
}
