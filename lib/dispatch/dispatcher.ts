/* eslint-disable prefer-rest-params -- V8 forwards `arguments` without allocating. */
import { ANY } from '../model/pattern';
import { keyOf, type AnyFunction } from '../model/type';
import { WeakList } from '../model/weak-list';
import { changes, forgetOnChange } from '../registry/changes';
import { ofValue, SAW_CONTENTS, SAW_TYPE } from '../resolve/subject';
import { canGenerate, compile } from './codegen';
import { generate, MOST_CASES, type Blueprint, type Case } from './generate';
import type { Plan, Target } from './plan';

const { apply } = Reflect;

/** Table hits before the first compile. Each compile doubles it, so churn cannot cause many. */
const WARM_UP = 50;
const LONGEST_WAIT = 2 ** 18;
const NEVER = 2 ** 30 - 1;
const MOST_CACHED_ARGUMENTS = 8;

/** One level of weak keys for each argument, and then what they selected. */
type Table = WeakMap<object, Table | Target>;

function store(table: Table, keys: readonly object[], target: Target): void {
  for (const key of keys.slice(0, -1)) {
    if (!table.has(key)) table.set(key, new WeakMap());
    table = table.get(key) as Table;
  }
  table.set(keys.at(-1) ?? ANY, target);
}

/** Remembers what a plan resolves to: first in a table, and once it is hot in generated code. */
export class Dispatcher {
  /** The callable that users hold. It never changes. */
  readonly entry: AnyFunction;
  /** The source that is running, if any is. */
  source: [body: string, bindings: object] | undefined = undefined;
  plan!: Plan;

  private readonly lookup: AnyFunction;
  private readonly slot: { run: AnyFunction };
  private table: Table | undefined = undefined;
  /** For calls that their types at `positions` do not decide: by every argument, and by class. */
  private closerTable: Table | undefined = undefined;
  private positions: readonly number[] = [];
  private cases: WeakList<Case> | undefined = undefined;
  private caseCount = 0;
  private argumentCount = -1;
  private isStale = false;
  private wait = WARM_UP;
  private countdown = WARM_UP;

  constructor(name: string) {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- `this` belongs to the caller.
    const self = this;
    this.lookup = function () {
      const { positions } = self;
      let found: Table | Target | undefined = self.table;
      for (let level = 0; level < positions.length && found !== undefined; level++) {
        const position = positions[level];
        const value: unknown = position < arguments.length ? arguments[position] : undefined;
        found = (found as Table).get(keyOf(value));
      }
      if (positions.length === 0) found = self.table?.get(ANY);
      found ??= apply(self.learn, self, arguments) as Target;
      if (self.argumentCount !== arguments.length && self.argumentCount >= 0) self.varyCount();
      if (--self.countdown < 0) self.build();
      return apply((found as Target).run, this, arguments);
    };
    // V8 treats a prototype's property as a constant, and so inlines `run` into the caller.
    const slot = (this.slot = Object.create({ run: this.lookup }));
    this.entry = function () {
      return apply(slot.run, this, arguments);
    };
    Object.defineProperty(this.entry, 'name', { value: name });
  }

  forget(): void {
    if (this.source) Object.setPrototypeOf(this.slot, { run: this.lookup });
    this.table = this.closerTable = this.cases = this.source = undefined;
    this.countdown = this.wait;
    this.caseCount = 0;
  }

  /** Generates code for the cases met so far, unless the running code has them all. */
  build(): void {
    this.countdown = NEVER;
    if (!this.isStale || !this.cases || !canGenerate()) return;
    const source = generate(this.blueprint());
    const run = compile<AnyFunction>(...source, this.plan.callable?.site);
    if (!run || !this.cases) return;
    Object.setPrototypeOf(this.slot, { run });
    this.source = source;
    this.isStale = false;
    this.wait = Math.min(2 * this.wait, LONGEST_WAIT);
  }

  blueprint(cases = this.cases?.items() ?? []): Blueprint {
    const { plan, lookup } = this;
    const count = this.cases ? this.argumentCount : -1;
    return { name: plan.name(), positions: plan.positions(), cases, count, lookup };
  }

  private varyCount(): void {
    this.argumentCount = -1;
    this.markStale();
  }

  private markStale(): void {
    this.isStale = true;
    this.countdown = Math.min(this.countdown, this.wait);
  }

  /** The slow path: asks the resolver, and remembers as much as the answer allows. */
  private learn(...args: unknown[]): Target {
    const { plan } = this;
    const { callable } = plan;
    if (!this.table) {
      if (callable) changes.observer?.dispatched(callable);
      this.positions = plan.positions();
      this.table = new WeakMap();
      this.cases = new WeakList();
      this.argumentCount = args.length;
      // Verbose mode shows a function's first dispatcher without waiting for it to get hot.
      if (callable && changes.observer && this.wait === WARM_UP) this.countdown = 0;
      forgetOnChange(new WeakRef(this));
    }
    const { table } = this;
    const [target, saw] = this.resolve(args);
    // A rule may have declared something, which would make the answer unsafe to keep.
    if (table !== this.table) return target;
    const keys = this.positions.map((position) => keyOf(args[position]));
    const isDecided = saw === SAW_TYPE && !(callable?.kind === 'function' && callable.variadic);
    const { run, note, member, constant } = isDecided ? target : this.closerLook();
    const found: Case = { run, note, member, constant, keys };
    store(table, keys, found);
    if (this.caseCount++ < MOST_CASES) {
      this.cases!.add(found);
      this.markStale();
    }
    return target;
  }

  private resolve(args: readonly unknown[]): [Target, saw: number] {
    const subjects = args.map(ofValue);
    const target = this.plan.resolve(subjects);
    return [target, subjects.reduce((most, { saw }) => Math.max(most, saw), SAW_TYPE)];
  }

  private closerLook(): Target {
    const find = (args: unknown[]): Target => {
      if (args.length > MOST_CACHED_ARGUMENTS) return this.resolve(args)[0];
      const table = (this.closerTable ??= new WeakMap());
      // A class is its own key here. The marker keeps it apart from the classes that extend it.
      const keys = args.flatMap((arg) => (typeof arg === 'function' ? [table, arg] : keyOf(arg)));
      let found: Table | Target | undefined = table;
      for (const key of keys) found = (found as Table | undefined)?.get(key);
      found = (found as Table | undefined)?.get(ANY);
      if (found) return found as Target;
      const [target, saw] = this.resolve(args);
      if (saw < SAW_CONTENTS) store(table, [...keys, ANY], target);
      return target;
    };
    return {
      run(...args) {
        return apply(find(args).run, this, args);
      },
      note: () => 'decided by each call: its classes, contents or remaining arguments',
    };
  }
}

export const dispatchers = new WeakMap<object, Dispatcher>();
