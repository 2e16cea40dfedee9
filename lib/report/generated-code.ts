import { canGenerate, withScope } from '../dispatch/codegen';
import { dispatchers } from '../dispatch/dispatcher';
import { generate, MOST_CASES, type Case } from '../dispatch/generate';
import type { Plan } from '../dispatch/plan';
import { toCallable } from '../api/input/readers';
import { isOnClass, selfPositions } from '../model/contract';
import type { Callable } from '../model/declarations';
import { TraitError } from '../errors/trait-error';
import { PLAIN_OBJECT } from '../model/type';
import { subjectAt, type Subject } from '../resolve/argument';
import { isOtherwise, knownCalls } from './table';

/** The cases that calls on the known types would teach a dispatcher. */
function knownCases(callable: Callable, plan: Plan): Case[] {
  const cases: Case[] = [];
  if (callable.kind === 'contract' ? isOnClass(callable) : callable.variadic) return cases;
  let tried = 0;
  for (const known of knownCalls(callable)[1]) {
    if (++tried > 4 * MOST_CASES) break;
    const positions = plan.positions();
    let subjects: Subject[] = known;
    if (callable.kind === 'contract') {
      subjects = [];
      selfPositions(callable).forEach((position, n) => (subjects[position] = known[n] ?? known[0]));
    }
    const decisive = positions.map((position) => subjectAt(subjects, position));
    if (decisive.some((one) => isOtherwise(one) || one.contents || one.instances)) continue;
    const keys = decisive.map(({ type }) =>
      type === PLAIN_OBJECT ? Object.prototype : type.sealedName ? type : (type.proto ?? type),
    );
    try {
      cases.push({ ...plan.resolve(subjects), keys });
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
  const dispatcher = dispatchers.get(callable)!;
  dispatcher.build();
  if (dispatcher.source) return withScope(...dispatcher.source);
  const met = dispatcher.blueprint();
  const blueprint = met.cases[0] ? met : { ...met, cases: knownCases(callable, dispatcher.plan) };
  const reason = canGenerate()
    ? 'this is for the known types'
    : 'code generation is off, so a table serves';
  return `// Not running: ${reason}.\n${withScope(...generate(blueprint))}`;
}
