import { toCallable } from '../../api/input/readers';
import { dispatchers } from '../../dispatch/callables';
import { generation, withScope } from '../../dispatch/codegen';
import type { Dispatcher } from '../../dispatch/dispatcher';
import { generate, MOST_CASES, type Case } from '../../dispatch/generate';
import type { Selector } from '../../dispatch/selector';
import { isOnClass, selfPositions } from '../../model/contract';
import type { Callable } from '../../model/declarations';
import { PLAIN_OBJECT } from '../../model/type';
import { argumentAt, type Argument } from '../../resolve/argument';
import { TraitError } from '../../runtime/trait-error';
import { sampleTree } from './sample-tree';
import { isOtherwise, knownCalls } from './table';

/** The rows of its table, with each type where a call would have it. */
function knownArguments(callable: Callable): Argument[][] {
  const calls: Argument[][] = [];
  for (const known of knownCalls(callable)[1]) {
    const args = callable.kind === 'contract' ? [] : known;
    if (callable.kind === 'contract') {
      selfPositions(callable).forEach((position, n) => (args[position] = known[n] ?? known[0]));
    }
    if (calls.push(args) >= 4 * MOST_CASES) break;
  }
  return calls;
}

/** The cases that calls on the known types would teach a dispatcher. */
function knownCases(callable: Callable, selector: Selector, calls: readonly Argument[][]): Case[] {
  if (callable.kind === 'contract' ? isOnClass(callable) : callable.variadic) return [];
  return calls.flatMap((args) => {
    const decisive = selector.positions().map((position) => argumentAt(args, position));
    if (decisive.some((one) => isOtherwise(one) || one.contents || one.instances || one.known))
      return [];
    const keys = decisive.map(({ type }) =>
      type === PLAIN_OBJECT ? Object.prototype : type.sealedName ? type : (type.proto ?? type),
    );
    try {
      return { ...selector.resolve(args), keys };
    } catch (error) {
      if (!(error instanceof TraitError)) throw error;
      return [];
    }
  });
}

function sourceFor(callable: Callable, dispatcher: Dispatcher): [string, object] {
  const { selector } = dispatcher;
  if (dispatcher.tree) return dispatcher.sourceOfTree(dispatcher.tree);
  const met = dispatcher.snapshot();
  if (met.cases[0]) return generate(met);
  const calls = knownArguments(callable);
  const tree = calls.flat().some(({ known }) => known) && sampleTree(selector, calls);
  return tree
    ? dispatcher.sourceOfTree(tree)
    : generate({ ...met, cases: knownCases(callable, selector, calls) });
}

/**
 * Returns the generated source that chooses a function's method, with a branch for each type that
 * the function was called with. If it had no call since the last declaration that affects it, the
 * source is what calls on the known types would generate.
 *
 * @example
 * greet.when([Dog], () => 'good dog');
 * console.log(generatedCode(greet));
 */
export function generatedCode(fn: (...args: never[]) => unknown): string {
  const callable = toCallable(fn, 'generatedCode');
  const dispatcher = dispatchers.get(callable)!;
  dispatcher.build();
  if (dispatcher.source) return withScope(...dispatcher.source);
  const reason = generation.isOn
    ? 'this is for the known types'
    : 'code generation is off, so a table serves';
  return `// Not running: ${reason}.\n${withScope(...sourceFor(callable, dispatcher))}`;
}
