/* eslint-disable prefer-rest-params -- V8 forwards `arguments` without allocating. */
import { ANY } from '../model/pattern';
import { keyOf, typeOfKey, type AnyFunction } from '../model/type';
import { trackGrounds } from '../registry/changes';
import { verbose } from '../registry/observer';
import { ON_TYPE, type Argument } from '../resolve/argument';
import { WeakList } from '../support/weak-list';
import { compile, generation } from './codegen';
import { generate, MOST_CASES, type Case, type Snapshot } from './generate';
import { generateTree, type Resume } from './generate-tree';
import { actionOf } from './selector';
import type { Action, Receiver, Selector, Target } from './selector';
import { Trace } from './trace';
import { DecisionTree } from './tree';
import { store, type WeakTable } from './weak-table';

const { apply } = Reflect;
const { call } = Function.prototype;

/** Table hits before the first compile. Each compile doubles it, so churn cannot cause many. */
const WARM_UP = 50;
const LONGEST_WAIT = 2 ** 18;
const NEVER = 2 ** 30 - 1;

/** All that a dispatcher has learnt since the last declaration that concerned it. */
interface Memory {
  readonly positions: readonly number[];
  readonly actions: WeakTable<Action>;
  /** The first cases met, to generate code from. The table keeps each while its types live. */
  readonly cases: WeakList<Case>;
  readonly caseTable: WeakTable<Case>;
  caseCount: number;
  /** How many arguments every call had, or -1 once that has varied. */
  argumentCount: number;
  /** Whether the running code lacks something that was learnt. */
  isStale: boolean;
  /** For the calls that those types do not decide. */
  readonly tree: DecisionTree;
  readonly byTree: Omit<Case, 'keys'>;
  /** Set once an answer depended on a value. The tree then takes every call, which saves reading prototypes. */
  isByValue: boolean;
}

/** Remembers what a selector resolves to: first in a table, and once it is hot in generated code. */
export class Dispatcher {
  /** The callable that users hold. It never changes. */
  readonly entry: AnyFunction;
  /** The source that is running, if any is. */
  source: [body: string, bindings: object] | undefined = undefined;
  selector!: Selector;

  readonly #lookup: AnyFunction;
  /** What runs where there is no generated code: `#lookup`, or a walk of the tree. */
  #interpreter: AnyFunction;
  readonly #slot: { run: AnyFunction };
  #memory: Memory | undefined = undefined;
  #wait = WARM_UP;
  #countdown = WARM_UP;

  constructor(name: string) {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- `this` belongs to the caller.
    const self = this;
    this.#lookup = function (first, ...others) {
      const memory = self.#memory;
      let found: WeakTable<Action> | Action | undefined;
      if (memory !== undefined) {
        const { positions, actions, argumentCount } = memory;
        found = positions.length > 0 ? actions : actions.get(ANY);
        for (let level = 0; level < positions.length && found !== undefined; level++) {
          const position = positions[level];
          const value: unknown = position < arguments.length ? arguments[position] : undefined;
          found = (found as WeakTable<Action>).get(keyOf(value));
        }
        if (argumentCount !== arguments.length && argumentCount >= 0) {
          memory.argumentCount = -1;
          self.#markStale(memory);
        }
      }
      found ??= apply(self.#learn, self, arguments) as Action;
      if (--self.#countdown < 0) self.build();
      return typeof found === 'function'
        ? apply(found, this, arguments)
        : (first as Receiver)[found as string](...others);
    };
    this.#interpreter = this.#lookup;
    // V8 treats a prototype's property as a constant, and so inlines `run` into the caller.
    const slot = (this.#slot = Object.create({ run: this.#lookup }));
    this.entry = function () {
      return apply(slot.run, this, arguments);
    };
    Object.defineProperty(this.entry, 'name', { value: name });
  }

  forget(): void {
    this.#interpret(this.#lookup);
    if (this.#memory) this.#memory.tree.isOutdated = true;
    this.#memory = undefined;
    this.#countdown = this.#wait;
  }

  /** Generates code for the cases met so far, unless the running code has them all. */
  build(): void {
    const memory = this.#memory;
    this.#countdown = NEVER;
    if (!memory?.isStale || !generation.isOn) return;
    const source = memory.isByValue ? this.sourceOfTree(memory.tree) : generate(this.snapshot());
    const run = compile<AnyFunction>(...source, this.selector.callable?.location);
    if (!run || memory !== this.#memory) return;
    Object.setPrototypeOf(this.#slot, { run });
    this.source = source;
    memory.isStale = false;
    this.#wait = Math.min(2 * this.#wait, LONGEST_WAIT);
  }

  /** The tree that serves its calls, if one does. */
  get tree(): DecisionTree | undefined {
    return this.#memory?.isByValue ? this.#memory.tree : undefined;
  }

  sourceOfTree(tree: DecisionTree): [string, object] {
    return generateTree(this.selector.name(), tree, this.#interpreter, this.#resumeIn(tree));
  }

  snapshot(): Snapshot {
    const { selector } = this;
    const memory = this.#memory;
    return {
      name: selector.name(),
      positions: selector.positions(),
      cases: memory?.cases.items() ?? [],
      count: memory?.argumentCount ?? -1,
      table: memory?.actions,
      isOverflowing: !!memory && memory.caseCount > MOST_CASES,
      lookup: this.#lookup,
      resume: this.#resumeIn(memory?.tree as DecisionTree),
    };
  }

  #resumeIn(tree: DecisionTree): Resume {
    return (self, args, reads) => {
      const { run } = tree.find(args, reads);
      if (--this.#countdown < 0) this.build();
      return apply(run, self, args);
    };
  }

  #resolve(args: Argument[]): Target {
    return trackGrounds(this, () => this.selector.resolve(args));
  }

  #walkerOf(memory: Memory): AnyFunction {
    const { tree } = memory;
    const tick = (receiver: unknown): void => {
      if (receiver !== undefined && !tree.hasReceivers) {
        tree.hasReceivers = true;
        this.#markStale(memory);
      }
      if (--this.#countdown < 0) this.build();
    };
    return function (...args) {
      const { run } = tree.find(args);
      tick(this);
      // Spreading an array costs as much as the walk does.
      return args.length === 1 ? call.call(run, this, args[0]) : apply(run, this, args);
    };
  }

  /** Takes any generated code out of the slot. */
  #interpret(run: AnyFunction): void {
    if (this.source || run !== this.#interpreter) Object.setPrototypeOf(this.#slot, { run });
    this.#interpreter = run;
    this.source = undefined;
  }

  #markStale(memory: Memory): void {
    memory.isStale = true;
    this.#countdown = Math.min(this.#countdown, this.#wait);
  }

  #remember(argumentCount: number): Memory {
    const { callable } = this.selector;
    if (callable) verbose.observer?.dispatched(callable);
    // Verbose mode shows a function's first dispatcher without waiting for it to get hot.
    if (callable && verbose.observer && this.#wait === WARM_UP) this.#countdown = 0;
    const tree = new DecisionTree({ resolve: (args) => this.#resolve(args) }, (looksAtValues) => {
      if (memory !== this.#memory) return;
      if (looksAtValues && !memory.isByValue) this.#interpret(this.#walkerOf(memory));
      memory.isByValue ||= looksAtValues;
      this.#markStale(memory);
    });
    const memory: Memory = {
      tree,
      byTree: {
        run(...args) {
          return apply(tree.find(args).run, this, args);
        },
        tree,
      },
      isByValue: false,
      positions: this.selector.positions(),
      actions: new WeakMap(),
      cases: new WeakList(),
      caseTable: new WeakMap(),
      caseCount: 0,
      argumentCount,
      isStale: false,
    };
    return memory;
  }

  /** The slow path: asks the resolver, and keeps as much as the answer allows. */
  #learn(...args: unknown[]): Action {
    const { selector } = this;
    // A rule that declares something makes the dispatcher forget, and this memory goes unread.
    const memory = (this.#memory ??= this.#remember(args.length));
    const trace = new Trace(args);
    const target = this.#resolve(trace.args);
    const isDecided =
      !trace.looksAtValues &&
      trace.args.every(({ dependsOn }) => dependsOn === ON_TYPE) &&
      !(selector.callable?.kind === 'function' && selector.callable.variadic);
    if (!isDecided) memory.tree.add(trace, target);
    if (memory.isByValue) return target.run;
    const kept = isDecided ? target : memory.byTree;
    const keys = memory.positions.map((position) => keyOf(args[position]));
    // Code written for objects alone gets past a primitive by an exception, which is slow.
    if (keys.some((key) => typeOfKey(key) === key) && this.source && 'probe' in this.source[1]) {
      this.#interpret(this.#lookup);
    }
    store(memory.actions, keys, actionOf(kept));
    if (memory.caseCount++ <= MOST_CASES) {
      const found = { ...kept, keys };
      store(memory.caseTable, keys, found);
      memory.cases.add(found);
      this.#markStale(memory);
    }
    return actionOf(target);
  }
}
