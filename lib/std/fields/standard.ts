// What the five traits that go by fields have in common.
import { implement, law, PlainObject, required, trait } from 'binary-traits';
import type { ContractOptions, DerivedFunction, FieldNote } from 'binary-traits';
import type { TraitClass, TraitOptions, TypeLike } from 'binary-traits';
import { steadyRefusals } from '../../runtime/hints';
import { declareOnce } from '../../runtime/running';
import { ADDRESS, forEachContainer, PRIMITIVES } from './containers';
import { isLeftToLastResort, mayHideState } from './last-resort';
import type { Layout } from './layout';
import { derivations, type Derivation, type Planner } from './plans';

/** Its own `equals` and `compare` would count by name, and they throw on other types. */
export const BUFFER: readonly TypeLike[] = globalThis.Buffer ? [globalThis.Buffer] : [];

interface Standard<Run> {
  readonly trait: TraitClass;
  readonly purpose: string;
  readonly contract: readonly [name: string, options: ContractOptions];
  readonly laws: readonly string[];
  readonly planner: Planner<Run>;
  /** Leaves out the primitives and containers that have no order. */
  readonly needsOrder?: boolean;
  /** The types that get it beside the primitives and containers: `PlainObject`, unless stated. */
  readonly builtIns?: readonly TypeLike[];
  /** Throws if a class, of which `blank` is a bare instance, cannot derive the trait. */
  vet?(blank: object, derivation: Derivation): void;
  /** Lets the last resort serve a type that hides some of its state. */
  readonly toleratesHiddenState?: boolean;
  /** A further condition on the types that the last resort serves. */
  canServe?(blank: object, layout: Layout): boolean;
  /** What `check` should say of an example of a class that derives the trait. */
  notesOn?(example: object): FieldNote[];
  /** A new function for each type, since that is what tells one derivation from another. */
  bodyFor(type: object | undefined): DerivedFunction;
}

function implementationsOf<Run>(
  standard: Standard<Run>,
  derivation: Derivation,
): Record<string, DerivedFunction> {
  const body = standard.bodyFor(derivation.type);
  derivations.set(body, derivation);
  return { [standard.contract[0]]: body };
}

/** The trait's `otherwise`. */
function lastResortFor<Run>(standard: Standard<Run>): TraitOptions['otherwise'] {
  const { planner, canServe, contract, toleratesHiddenState } = standard;
  const derivation = {};
  const implementations = implementationsOf(standard, derivation);
  const otherwise: TraitOptions['otherwise'] = (prototype) => {
    // A method of that name would count for the contract, though its class never asked for that.
    if (!isLeftToLastResort(prototype) || contract[0] in prototype) return undefined;
    const blank: object = Object.create(prototype);
    const layout = planner.layoutOf(blank, undefined, derivation);
    const hidesState = (): boolean =>
      !!planner.refusalOf(layout, derivation) || mayHideState(blank, layout);
    if (!toleratesHiddenState && hidesState()) return undefined;
    return (canServe?.(blank, layout) ?? true) ? implementations : undefined;
  };
  steadyRefusals.add(otherwise);
  return otherwise;
}

function declareTrait<Run>(standard: Standard<Run>): void {
  const [contract, options] = standard.contract;
  required(options)(standard.trait, contract);
  for (const name of standard.laws) law(standard.trait, name);
  trait({
    prefix: ['Has', 'No'],
    purpose: standard.purpose,
    otherwise: lastResortFor(standard),
    derive(type, tools) {
      const vet = (served: typeof type): void => {
        const blank: object = Object.create(served.prototype);
        const derivation = { type: served, tools };
        standard.vet?.(blank, derivation);
        standard.planner.vet(blank, derivation);
      };
      vet(type);
      tools.vet(vet);
      if (standard.notesOn) tools.note(standard.notesOn);
      return implementationsOf(standard, { type, tools });
    },
  })(standard.trait);
}

// They get no examples, since users' own laws would be tried on those too.
function implementBuiltIns<Run>(standard: Standard<Run>): void {
  const { needsOrder, builtIns = [PlainObject] } = standard;
  const implementFor = (type: TypeLike): void =>
    implement(standard.trait, type as never, implementationsOf(standard, { type }) as never);
  for (const type of PRIMITIVES) if (!needsOrder || type !== Symbol) implementFor(type);
  forEachContainer(({ type, isOrdered }) => {
    // The order of addresses is a last resort, since a program may have its own.
    if (!needsOrder || (isOrdered && type !== ADDRESS.type)) implementFor(type);
  });
  builtIns.forEach(implementFor);
}

export function declareStandard<Run>(standard: Standard<Run>): void {
  declareOnce(standard.trait.name, () => {
    declareTrait(standard);
    implementBuiltIns(standard);
  });
  standard.planner.serve(standard.trait, standard.contract[0]);
}
