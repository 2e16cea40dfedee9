/* eslint-disable prefer-rest-params -- V8 forwards `arguments` without allocating. */
import { keyOf, type AnyFunction } from '../model/type';
import { trackGrounds } from '../registry/changes';
import { verbose } from '../registry/observer';
import type { Argument } from '../resolve/argument';
import { compile, generation } from './codegen';
import { generate } from './generate';
import { isVariadic, type Action, type Receiver, type Selector, type Target } from './selector';
import { shortcutFor } from './shortcuts';
import { DecisionTree, type Node, type Resume } from './tree';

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

  /** These serve the calls that generated code does not: `#lookup` is the short way to `#walk`. */
  readonly #lookup: AnyFunction;
  #walk: AnyFunction | undefined = undefined;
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
    // Types alone decide most calls, and following those needs no array.
    this.#lookup = function (first, ...others) {
      let found: Node | Action | undefined = self.tree?.roots[arguments.length];
      while (typeof found === 'object') {
        const at: number = found.typePosition;
        found = found.byType?.get(keyOf(at < arguments.length ? arguments[at] : undefined));
      }
      if (found === undefined || --self.#countdown < 0)
        return apply((self.#walk ??= self.#plant()), this, arguments);
      return typeof found === 'function'
        ? apply(found, this, arguments)
        : (first as Receiver)[found](...others);
    };
    // V8 treats a prototype's property as a constant, and so inlines `run` into the caller.
    const slot = (this.#slot = Object.create({ run: this.#lookup }));
    this.entry = function () {
      return apply(slot.run, this, arguments);
    };
    Object.defineProperty(this.entry, 'name', { value: name });
  }

  forget(): void {
    if (this.tree) this.tree.isOutdated = true;
    this.tree = this.#walk = undefined;
    this.#interpret();
    this.#isStale = false;
    this.#countdown = this.#wait;
  }

  /** Generates code for the cases met so far, unless the running code has them all. */
  build(): void {
    const { tree } = this;
    this.#countdown = NEVER;
    if (!tree || !this.#isStale) return;
    const source = generation.isOn ? this.sourceOf(tree) : undefined;
    const compiled = source && compile<AnyFunction>(...source, this.selector.callable?.location);
    const run =
      compiled ?? (tree.common && shortcutFor(tree.common, this.#interpreter, this.#resumer(tree)));
    if (!run || tree !== this.tree) return;
    Object.setPrototypeOf(this.#slot, { run });
    this.source = compiled && source;
    this.#isStale = !compiled;
    this.#wait = Math.min(2 * this.#wait, LONGEST_WAIT);
  }

  sourceOf(tree: DecisionTree): [string, object] {
    return generate(this.selector.name(), tree, this.#interpreter, this.#resumer(tree));
  }

  #resumer(tree: DecisionTree): Resume {
    return (receiver, args, reads) => {
      const run = tree.find(args, reads);
      if (--this.#countdown < 0) this.build();
      return apply(run, receiver, args);
    };
  }

  get #interpreter(): AnyFunction {
    return this.tree?.looksAtValues ? this.#walk! : this.#lookup;
  }

  /** Takes any generated code out of the slot. */
  #interpret(): void {
    const run = this.#interpreter;
    if (this.#slot.run !== run) Object.setPrototypeOf(this.#slot, { run });
    this.source = undefined;
  }

  #markStale(): void {
    this.#isStale = true;
    this.#countdown = Math.min(this.#countdown, this.#wait);
  }

  // Not in the closure that calls it: webpack 5.114's minifier would inline it there, and shadow `args`.
  #resolve(args: Argument[]): Target {
    return trackGrounds(this, () => this.selector.resolve(args));
  }

  /** Starts a tree, and returns the function that walks it. */
  #plant(): AnyFunction {
    const { callable } = this.selector;
    if (callable) verbose.observer?.dispatched(callable);
    // Verbose mode shows a function's first dispatcher without waiting for it to get hot.
    if (callable && verbose.observer && this.#wait === WARM_UP) this.#countdown = 0;
    const tree: DecisionTree = new DecisionTree(
      isVariadic(callable),
      (args) => this.#resolve(args),
      (isOfPrimitive) => {
        // A rule that declares something makes the dispatcher forget, and this tree goes unread.
        if (tree !== this.tree) return;
        // Code written for objects alone gets past a primitive by an exception, which is slow.
        if (!this.source || (isOfPrimitive && 'probe' in this.source[1])) this.#interpret();
        this.#markStale();
      },
    );
    const tick = (receiver: unknown): void => {
      if (receiver !== undefined && !tree.hasReceivers) {
        tree.hasReceivers = true;
        if (tree.looksAtValues) this.#markStale();
      }
      if (--this.#countdown < 0) this.build();
    };
    this.tree = tree;
    return function (...args) {
      const run = tree.find(args);
      tick(this);
      // Spreading an array costs as much as the walk does.
      return args.length === 1 ? call.call(run, this, args[0]) : apply(run, this, args);
    };
  }
}
