import { derive } from 'binary-traits';
import type { DeriveTools, TraitClass, TraitError, TypeLike } from 'binary-traits';
import {
  hiddenField,
  methodInOnly,
  noFieldOfOnly,
  noVisibleField,
  opaqueBase,
  unreadable,
} from '../errors';
import { shared } from '../../runtime/shared';
import { WeakSequence } from '../../support/weak-list';
import { Layout } from './layout';
import { getPrototypeOf } from './values';

type AnyFunction = (...args: never) => unknown;
export type Resolution = ReturnType<typeof derive.resolve>;

/** What stands behind one of this package's implementations. A built-in one has no tools. */
export interface Derivation {
  /** Absent for the last resort, which serves many types. */
  readonly type?: object;
  readonly tools?: DeriveTools;
}

/** Kept by the function, so that it goes when a declaration is rejected or withdrawn. */
export const derivations = shared('derivations', () => new WeakMap<AnyFunction, Derivation>());

/** How one trait treats one type. */
export interface Plan<Run = unknown> {
  readonly hasTrait: boolean;
  /** Set where the implementation is ours, so that a walk can go on without calling it. */
  readonly derivation: Derivation | undefined;
  readonly layout: Layout;
  readonly holdsForType: boolean;
  /** Whether the implementation is a method whose author may never have heard of the trait. */
  readonly isBorrowed: boolean;
  /** Why its values cannot be taken apart. */
  readonly refusal: (() => TraitError) | undefined;
  /** Code made for this type. It takes any value, and hands on those that it was not made for. */
  fast: Run | undefined;
  /** The uses left before that code is made. */
  wait: number;
}

interface Strategy<Run> {
  /** For a trait that honours `by` and `only`: the fields that it is limited to, if it is. */
  onlyFor?(derivation: Derivation | undefined, sample: object): readonly string[] | undefined;
  refusalOf?(layout: Layout, derivation: Derivation): (() => TraitError) | undefined;
  specialise?(plan: Plan<Run>, sample: object): Run | undefined;
}

const NO_PROTOTYPE = {};
const FREE_COMPILES = 4;
const LONGEST_WAIT = 2 ** 16;

interface Planning {
  readonly planners: WeakSequence<{ forget(): void }>;
  /** Set by the collections, which have to know what their keys were hashed by. */
  onResolve?(planner: Planner<unknown>, value: object, resolution: Resolution): void;
}

/** A hand-written hash may call the `Hash` of another installed copy, so this covers them all. */
export const planning = shared<Planning>('planning', () => ({ planners: new WeakSequence() }));

/** One trait's plans rest on another's, so all are forgotten together. */
export const allPlans = {
  forget: () => planning.planners.items().forEach((planner) => planner.forget()),
};

/** Remembers each type's plan for one trait, until a declaration could change one. */
export class Planner<Run = never> {
  private plans: WeakMap<object, Plan<Run>> | undefined = undefined;
  private readonly compiles = new WeakMap<object, number>();
  /** Changes whenever the plans are forgotten. */
  epoch = 0;

  /** The trait and its contract, which are how a walk reaches hand-written code. */
  trait!: TraitClass;
  contract!: (self: unknown, other?: unknown) => unknown;

  constructor(private readonly strategy: Strategy<Run> = {}) {
    planning.planners.add(this);
  }

  serve(trait: TraitClass, contract: string): void {
    this.trait = trait;
    this.contract = Reflect.get(trait, contract);
  }

  forget(): void {
    this.plans = undefined;
    this.epoch++;
  }

  planOf(value: object): Plan<Run> {
    const plan = this.plans?.get(getPrototypeOf(value) ?? NO_PROTOTYPE) ?? this.learn(value);
    if (plan.wait >= 0 && --plan.wait < 0) this.specialise(plan, value);
    return plan;
  }

  /** The code for a value's type, made now if it is still to come. */
  fastFor(value: object): Run | undefined {
    const plan = this.planOf(value);
    if (plan.wait >= 0) this.specialise(plan, value);
    return plan.fast;
  }

  /** Throws now what the first use of a class would, as far as the class itself shows it. */
  vet(blank: object, derivation: Derivation): void {
    const refusal = this.refusalOf(this.layoutOf(blank, derivation.type, derivation), derivation);
    if (refusal) throw refusal();
  }

  layoutOf(sample: object, type: unknown, derivation: Derivation | undefined): Layout {
    const { onlyFor } = this.strategy;
    const view = {
      trait: this.trait,
      isComparing: !!onlyFor,
      isLastResort: !!derivation && !derivation.type,
      only: onlyFor?.(derivation, sample),
    };
    return new Layout(sample, type as TypeLike | undefined, view);
  }

  /** Throws unless the value can be taken apart. `count` is how many fields of it count. */
  enforce({ layout, refusal, derivation }: Plan, value: object, count: number): void {
    if (refusal) throw refusal();
    if (layout.lacksOnly(value)) throw noFieldOfOnly(this.trait.name, value, layout.view.only!);
    if (count > 0 || layout.container || layout.isPlain || layout.declared.length > 0) return;
    if (derivation!.tools?.options.empty) return;
    throw noVisibleField(this.trait.name, layout.name);
  }

  /** Throws if the value has a container's prototype, but not its state. */
  enforceReadable({ layout }: Plan, value: object): void {
    if (!layout.canRead(value)) throw unreadable(this.trait.name, layout.name);
  }

  refusalOf(layout: Layout, derivation: Derivation): Plan['refusal'] {
    if (this.strategy.refusalOf) return this.strategy.refusalOf(layout, derivation);
    const { name } = this.trait;
    const method = layout.methodInOnly();
    if (method) return () => methodInOnly(name, layout.name, method);
    const base = layout.opaqueBase();
    if (base) return () => opaqueBase(name, layout.name, base);
    const hidden = layout.hiddenField();
    const isInherited = hidden?.owner !== layout.identity;
    return hidden && (() => hiddenField(name, layout.name, hidden, isInherited));
  }

  private learn(value: object): Plan<Run> {
    return derive.track(allPlans, () => this.resolve(value));
  }

  private resolve(value: object): Plan<Run> {
    const resolution = derive.resolve(this.contract, value);
    planning.onResolve?.(this, value, resolution);
    const known = this.plans?.get(resolution);
    if (known) return known;
    const { type, hasTrait, implementation, holdsForType, isBorrowed = false } = resolution;
    const derivation = implementation && derivations.get(implementation);
    const layout = this.layoutOf(value, type, derivation);
    // The last resort has already turned down the types that it cannot serve.
    const refusal = derivation?.type && this.refusalOf(layout, derivation);
    // A program that declares between calls must not pay for a compile each time.
    const compiles = (derivation?.tools && this.compiles.get(layout.identity)) || 0;
    const wait = compiles < FREE_COMPILES ? 0 : Math.min(4 ** compiles, LONGEST_WAIT);
    const plan: Plan<Run> = {
      hasTrait,
      derivation,
      layout,
      holdsForType,
      isBorrowed,
      refusal,
      fast: undefined,
      wait: derivation && holdsForType && !refusal ? wait : -1,
    };
    this.plans ??= new WeakMap();
    // Values that variants tell apart come to the very same resolution again.
    this.plans.set(holdsForType ? (layout.prototype ?? NO_PROTOTYPE) : resolution, plan);
    return plan;
  }

  private specialise(plan: Plan<Run>, sample: object): void {
    const { identity } = plan.layout;
    plan.wait = -1;
    this.compiles.set(identity, (this.compiles.get(identity) ?? 0) + 1);
    plan.fast = this.strategy.specialise?.(plan, sample);
  }
}
