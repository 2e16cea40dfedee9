import type { AnyFunction } from '../model/type';
import { trackGrounds } from '../registry/changes';
import { verbose } from '../registry/observer';
import { compile, generation } from './codegen';
import { generate } from './generate';
import { isVariadic, type Receiver, type Selector } from './selector';
import { DecisionTree } from './tree';

const { apply } = Reflect;
const { call } = Function.prototype;

/** Walks of the tree before the first compile. Each compile doubles it, so churn cannot cause many. */
const WARM_UP = 50;
const LONGEST_WAIT = 2 ** 18;
const NEVER = 2 ** 30 - 1;

/** Remembers what a selector resolves to: first in a tree, and once it is hot in generated code. */
export class Dispatcher {
  /** The callable that users hold. It never changes. */
  readonly entry: AnyFunction;
  selector: Selector;
  /** The source that is running, if any is. */
  source: [body: string, bindings: object] | undefined = undefined;
  /** All that it has learnt since the last declaration that concerned it. */
  tree: DecisionTree | undefined = undefined;

  /** Serves the calls that generated code does not. */
  readonly #lookup: AnyFunction;
  readonly #slot: { run: AnyFunction };
  /** Whether the running code lacks something that was learnt. */
  #isStale = false;
  #wait = WARM_UP;
  #countdown = WARM_UP;

  /** A callable is declared with its entry, and so gets its selector later. */
  constructor(name: string, selector?: Selector) {
    this.selector = selector!;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- `this` belongs to the caller.
    const self = this;
    this.#lookup = function (...args) {
      return self.#run(self.tree ?? self.#plant(), this, args, undefined);
    };
    // V8 treats a prototype's property as a constant, and so inlines `run` into the caller.
    const slot = (this.#slot = Object.create({ run: this.#lookup }));
    this.entry = function () {
      // eslint-disable-next-line prefer-rest-params -- V8 forwards `arguments` without allocating.
      return apply(slot.run, this, arguments);
    };
    Object.defineProperty(this.entry, 'name', { value: name });
  }

  forget(): void {
    this.#dropCode();
    if (this.tree) this.tree.isOutdated = true;
    this.tree = undefined;
    this.#isStale = false;
    this.#countdown = this.#wait;
  }

  /** Generates code for the cases met so far, unless the running code has them all. */
  build(): void {
    const { tree } = this;
    this.#countdown = NEVER;
    if (!tree || !this.#isStale || !generation.isOn) return;
    const source = this.sourceOf(tree);
    const run = compile<AnyFunction>(...source, this.selector.callable?.location);
    if (!run || tree !== this.tree) return;
    Object.setPrototypeOf(this.#slot, { run });
    this.source = source;
    this.#isStale = false;
    this.#wait = Math.min(2 * this.#wait, LONGEST_WAIT);
  }

  sourceOf(tree: DecisionTree): [string, object] {
    return generate(this.selector.name(), tree, this.#lookup, (receiver, args, reads) =>
      this.#run(tree, receiver, args, reads),
    );
  }

  #run(tree: DecisionTree, receiver: unknown, args: unknown[], reads?: unknown[]): unknown {
    const action = tree.find(args, reads);
    if (receiver !== undefined && !tree.hasReceivers) {
      tree.hasReceivers = true;
      if (tree.looksAtValues) this.#markStale();
    }
    if (--this.#countdown < 0) this.build();
    // Spreading an array costs as much as the walk does.
    if (typeof action !== 'function') {
      const self = args[0] as Receiver;
      return args.length === 1 ? self[action]() : self[action](...args.slice(1));
    }
    return args.length === 1 ? call.call(action, receiver, args[0]) : apply(action, receiver, args);
  }

  #dropCode(): void {
    if (this.source) Object.setPrototypeOf(this.#slot, { run: this.#lookup });
    this.source = undefined;
  }

  #markStale(): void {
    this.#isStale = true;
    this.#countdown = Math.min(this.#countdown, this.#wait);
  }

  #plant(): DecisionTree {
    const { callable, resolve } = this.selector;
    if (callable) verbose.observer?.dispatched(callable);
    // Verbose mode shows a function's first dispatcher without waiting for it to get hot.
    if (callable && verbose.observer && this.#wait === WARM_UP) this.#countdown = 0;
    const tree: DecisionTree = new DecisionTree(
      isVariadic(callable),
      (args) => trackGrounds(this, () => resolve(args)),
      (isOfPrimitive) => {
        // A rule that declares something makes the dispatcher forget, and this tree goes unread.
        if (tree !== this.tree) return;
        // Code written for objects alone gets past a primitive by an exception, which is slow.
        if (isOfPrimitive && this.source && 'probe' in this.source[1]) this.#dropCode();
        this.#markStale();
      },
    );
    return (this.tree = tree);
  }
}
