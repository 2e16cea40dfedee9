import { toCallable } from '../../api/input/readers';
import { dispatchers } from '../../dispatch/callables';
import { generation, withScope } from '../../dispatch/codegen';
import { isMet } from '../../dispatch/tree';
import { sampleTree } from './sample-tree';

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
  const { tree, selector } = dispatcher;
  const shown = tree?.roots.some(isMet) ? tree : sampleTree(callable, selector);
  return `// Not running: ${reason}.\n${withScope(...dispatcher.sourceOf(shown))}`;
}
