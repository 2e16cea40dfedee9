// What the five traits that go by fields have in common.
import { implement, law, PlainObject, required, trait } from 'binary-traits';
import type { ContractOptions, DerivedFunction, TraitClass, TypeLike } from 'binary-traits';
import { declareOnce } from '../../state';
import { forEachContainer, PRIMITIVES } from './containers';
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
  vet?(blank: object): void;
  /** A new function for each type, since that is what tells one derivation from another. */
  bodyFor(type: object): DerivedFunction;
}

function implementationsOf<Run>(
  standard: Standard<Run>,
  derivation: Derivation,
): Record<string, DerivedFunction> {
  const body = standard.bodyFor(derivation.type);
  derivations.set(body, derivation);
  return { [standard.contract[0]]: body };
}

function declareTrait<Run>(standard: Standard<Run>): void {
  const [contract, options] = standard.contract;
  required(options)(standard.trait, contract);
  for (const name of standard.laws) law(standard.trait, name);
  trait({
    prefix: ['Has', 'No'],
    purpose: standard.purpose,
    derive(type, tools) {
      const vet = (served: typeof type): void => {
        const blank: object = Object.create(served.prototype);
        standard.vet?.(blank);
        standard.planner.vet(blank, { type: served, tools });
      };
      vet(type);
      tools.vet(vet);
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
    if (!needsOrder || isOrdered) implementFor(type);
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
