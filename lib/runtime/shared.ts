// All that installed copies of the package share. Each copy runs its own code on this one object.
import type { Dispatcher } from '../dispatch/dispatcher';
import { warnOfOtherCopy } from './copies';
import type { Callable, Declaration, Deferred, TraitFunction } from '../model/declarations';
import type { VariantDeclaration } from '../model/declarations';
import type { Grounds, Sightings } from '../model/grounds';
import type { TagIndex } from '../model/tags';
import type { Pattern } from '../model/pattern';
import type { Trait } from '../model/trait';
import type { AnyFunction, Type } from '../model/type';
import type { Cache, Observer } from '../registry/changes';
import type { Evaluation } from '../registry/evaluations';
import type { KnownTypes } from '../resolve/known-types';
import { WeakList } from '../support/weak-list';

/** Raise the number when the state, or any object that it leads to, changes shape or meaning. */
const KEY = Symbol.for('binary-traits/state/1');
/** Release 0.1.0 keeps its exports under this key, and takes whatever it finds there for them. */
const FIRST_RELEASE = Symbol.for('binary-traits');

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- This defines `State`.
function createState() {
  return {
    /** What `shared` has made, by name. */
    values: new Map<string, unknown>(),

    // What users' values stand for.
    types: new WeakMap<object, Type>(),
    callables: new WeakMap<object, Callable>(),
    /** Whether a function such as `Can` stands for the positive side. */
    sideWords: new WeakMap<object, boolean>(),

    // What is declared.
    traits: new WeakList<Trait>(),
    /** The traits that can hold of a type with no assignment: only these are asked of every type. */
    openTraits: new WeakList<Trait>(),
    functions: new WeakList<TraitFunction>(),
    typesWithOwnerList: new WeakList<Type>(),
    byFile: new Map<string, WeakList<Declaration>>(),
    unfiled: new WeakList<Declaration>(),
    retainers: new Set<Declaration[]>(),

    // Member decorators that wait to learn their class.
    deferred: new WeakList<Deferred>(),
    deferredByMetadata: new WeakMap<object, Deferred[]>(),
    ownersOfMetadata: new WeakMap<object, Type>(),
    /** While none waits, a read need not look for any. */
    waitingCount: 0,

    // What is remembered.
    /** Counts the changes to what is declared. */
    revision: 0,
    /** The caches that hold something, which the next change empties. */
    filledCaches: new WeakList<Cache>(),
    /** The caches that only some changes empty. */
    trackedCaches: new WeakList<Grounds>(),
    groundsOfCaches: new WeakMap<Cache, Grounds>(),
    implications: new WeakMap<Pattern, WeakMap<Pattern, boolean>>(),
    dispatchers: new WeakMap<Callable, Dispatcher>(),
    /** The patterns that `hasTrait` was asked about, each with its test from the second time on. */
    testers: new WeakMap<Pattern, AnyFunction | undefined>(),

    // The question that is being answered. A rule can ask another, through any copy.
    queryDepth: 0,
    /** Set where a cache is asking. */
    grounds: undefined as Grounds | undefined,
    runningRules: [] as [Trait, Type[]][],
    circularRuleErrors: new WeakSet<object>(),
    /** The last number given to an argument or to a piece of generated code. */
    serial: 0,

    generatesCode: true,
  };
}

interface State extends ReturnType<typeof createState> {
  /** Held weakly, since it holds every known class. */
  knownTypes?: WeakRef<KnownTypes>;
  sightings?: Sightings | undefined;
  variants?: TagIndex<VariantDeclaration>;
  /** Set while the body of a module that a plugin has marked is running. */
  evaluation?: Evaluation | undefined;
  /** Set while verbose mode is on. */
  observer?: Observer | undefined;
  /** Set while an add-on declares its own traits, which verbose mode leaves out. */
  isAddOnLoading?: boolean | undefined;
  /** Browser bundles have none. */
  loadChalk?: () => unknown;
}

/** Warns if a copy that keeps another state is here, or when one arrives that would not. */
function watchForOtherCopies(): void {
  const isOthers = ({ description }: symbol): boolean =>
    /^binary-traits($|\/state)/.test(description!);
  if (Object.getOwnPropertySymbols(globalThis).some(isOthers)) return warnOfOtherCopy();
  Object.defineProperty(globalThis, FIRST_RELEASE, {
    configurable: true,
    set(value: unknown) {
      Object.defineProperty(globalThis, FIRST_RELEASE, { value, writable: true });
      warnOfOtherCopy();
    },
  });
}

export const state: State = ((globalThis as { [KEY]?: State })[KEY] ??=
  (watchForOtherCopies(), createState()));

/** The one value of this name, which the first copy to ask for it makes. */
export function shared<T>(name: string, create: () => T): T {
  if (!state.values.has(name)) state.values.set(name, create());
  return state.values.get(name) as T;
}

/** Puts the first copy's class in place of this one, and fixes its name against minifiers. */
export function sharedClass(name: string): <C extends object>(own: C) => C {
  return (own) => shared(name, () => Object.defineProperty(own, 'name', { value: name }));
}

/** Makes an add-on's declarations, unless another copy has. */
export function declareOnce<T>(name: string, declare: () => T): T {
  const { isAddOnLoading, evaluation } = state;
  state.isAddOnLoading = true;
  // They must outlive a module that happens to load the add-on.
  state.evaluation = undefined;
  try {
    return shared(`declared ${name}`, declare);
  } finally {
    state.isAddOnLoading = isAddOnLoading;
    state.evaluation = evaluation;
  }
}
