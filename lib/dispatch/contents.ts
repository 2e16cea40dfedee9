// Turns an `Of` into a test that a decision tree can repeat: a loop that asks a dispatcher about each item.
import { nodesOf } from '../model/anatomy';
import { DESCENDS, hasQuality } from '../model/kinds';
import type { Compound, Pattern, Test } from '../model/pattern';
import type { AnyFunction } from '../model/type';
import { ofValue } from '../resolve/argument';
import type { Reader, TestOf } from '../resolve/contents';
import { CycleSolver } from '../resolve/cycle-solver';
import { matches } from '../resolve/matches';
import { shared } from '../runtime/shared';
import { remembered } from '../support/maps';
import { compile } from './codegen';
import { Dispatcher } from './dispatcher';
import type { Target } from './selector';
import { ANSWERS } from './testers';

/** An item whose own contents could lead back to it is left to the resolver, which ends cycles. */
const UNDECIDED: Target = { run: () => undefined };
const REFUSAL = {
  solve(): never {
    throw REFUSAL;
  },
};

const ITEM_TEST =
  'if (!(verdictOn(item) ?? (resolve ??= resolverFor(container))(item))) return false;';

/** `run` of `testFor` again. With code of its own, V8 inlines the reader and the dispatcher. */
const LOOP = `return function (container) {
  const items = read(container);
  let resolve;
  if (isArray(items) && items[Symbol.iterator] === arrayValues) {
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      ${ITEM_TEST}
    }
  } else for (const item of items) ${ITEM_TEST}
  return true;
};`;
const ARRAYS = { isArray: Array.isArray, arrayValues: Array.prototype.values };

const itemDispatchers = shared('dispatchers of items', () => new WeakMap<Pattern, AnyFunction>());
const tests = shared('tests of contents', () => new WeakMap<Compound, WeakMap<Reader, Test>>());

function dispatcherFor(wanted: Pattern): AnyFunction {
  return new Dispatcher('verdictOn', {
    name: () => `an item against ${wanted}`,
    resolve(args) {
      args[0].contentAnswers = REFUSAL;
      try {
        return ANSWERS[+matches(wanted, args)];
      } catch (error) {
        if (error === REFUSAL) return UNDECIDED;
        throw error;
      }
    },
  }).entry;
}

function testFor(pattern: Compound, read: Reader): Test {
  const [, wanted] = pattern.parts;
  const verdictOn = remembered(itemDispatchers, wanted, () => dispatcherFor(wanted));
  function resolverFor(container: unknown): (item: unknown) => boolean {
    const contentAnswers = new CycleSolver(true);
    // The container is taken to match while its items are tried.
    contentAnswers.solve(pattern, container, () => true);
    return (item) => matches(wanted, [{ ...ofValue(item), contentAnswers }]);
  }
  function run(container: unknown): boolean {
    let resolve;
    for (const item of read(container)) {
      if (!(verdictOn(item) ?? (resolve ??= resolverFor(container))(item))) return false;
    }
    return true;
  }
  let loop: Test['run'] | undefined;
  return {
    name: 'hasContents',
    run,
    compileLoop: () => (loop ??= compile(LOOP, { read, verdictOn, resolverFor, ...ARRAYS })) ?? run,
  };
}

/** Whether matching it can take in the contents of the items, to any depth. */
function canDescend(wanted: Pattern): boolean {
  return nodesOf(wanted).some((node) => hasQuality(node, DESCENDS));
}

export const testOfContents: TestOf = (pattern, read, isNested) => {
  if (isNested && canDescend(pattern.parts[1])) return undefined;
  const byReader = remembered(tests, pattern, () => new WeakMap());
  return remembered(byReader, read, () => testFor(pattern, read));
};
