import {
  Any,
  examplesFor,
  implement,
  law,
  PlainObject,
  required,
  Self,
  trait,
} from 'binary-traits';
import type { DeriveTools } from 'binary-traits';
import { typeNameOf } from '../support/reflection';
import { PRIMITIVES } from './base-traits';
import { cloneAny, clonePlans, cloneWhole } from './clone/cloning';
import { HASH_MAP, HashMap } from './collections/hash-map';
import { HASH_SET, HashSet } from './collections/hash-set';
import { enforceAgreement, vetAgreement } from './eq/agreement';
import { decide, equalAny, equalityPlans } from './eq/equality';
import { containers } from './fields/containers';
import { Layout } from './fields/layout';
import { CodeCache, derivations, refuse, type Derivation } from './fields/plans';
import { hashAny, hashPlans, hashWhole } from './hash/hashing';
import { keepNames } from './naming';
import { compareAny, orderPlans } from './ord/ordering';
import { showAny, showPlans } from './show/showing';
import { Clone, Eq, Hash, Ord, Show } from './traits';

type Implementations = Record<string, (self: object, other?: unknown) => unknown>;

/** Everything that differs between the five traits. */
interface Standard {
  readonly trait: typeof Eq | typeof Show | typeof Clone;
  readonly purpose: string;
  readonly laws: readonly string[];
  /** Throws if a class, of which `blank` is a bare instance, cannot derive the trait. */
  vet(blank: object, derivation: Derivation): void;
  /** New functions for each type, since they are what tells one derivation from another. */
  implementationsFor(type: object): Implementations;
}

const STANDARDS: readonly Standard[] = [
  {
    trait: Eq,
    purpose: 'Is compared by value',
    laws: ['reflexive', 'symmetric', 'transitive'],
    vet: (blank, derivation) => equalityPlans.vet(blank, derivation),
    implementationsFor(type) {
      const fieldwise = new CodeCache(equalityPlans, type, equalAny);
      return { equals: (self, other) => decide(fieldwise.codeFor(self), self, other) };
    },
  },
  {
    trait: Hash,
    purpose: 'Has a hash that equal values share',
    laws: ['equalValuesHashAlike'],
    vet(blank, derivation) {
      vetAgreement('Hash', blank);
      hashPlans.vet(blank, derivation);
    },
    implementationsFor(type) {
      const fieldwise = new CodeCache(hashPlans, type, hashAny);
      return {
        hash(self) {
          enforceAgreement('Hash', self);
          return hashWhole(fieldwise.codeFor(self), self);
        },
      };
    },
  },
  {
    trait: Ord,
    purpose: 'Has a total order',
    laws: ['zeroWhenEqual', 'antisymmetric', 'transitiveOrder'],
    vet(blank, derivation) {
      vetAgreement('Ord', blank);
      const { container } = new Layout(blank, undefined);
      if (container && !container.isOrdered) {
        const help = 'implement Ord by hand';
        throw refuse('Ord', typeNameOf(blank), 'the class that it extends has no order', help);
      }
      orderPlans.vet(blank, derivation);
    },
    implementationsFor(type) {
      const fieldwise = new CodeCache(orderPlans, type, compareAny);
      return { compare: (self, other) => fieldwise.codeFor(self)(self, other) };
    },
  },
  {
    trait: Show,
    purpose: 'Has a text for people to read',
    laws: ['repeatable'],
    vet: (blank, derivation) => showPlans.vet(blank, derivation),
    implementationsFor: () => ({ show: (self) => showAny(self) }),
  },
  {
    trait: Clone,
    purpose: 'Can be copied deeply',
    laws: ['equalsOriginal'],
    vet: (blank, derivation) => clonePlans.vet(blank, derivation),
    implementationsFor(type) {
      const fieldwise = new CodeCache(clonePlans, type, cloneAny);
      return { clone: (self) => cloneWhole(fieldwise.codeFor(self), self) };
    },
  },
];

function implementationsOf(standard: Standard, derivation: Derivation): Implementations {
  const implementations = standard.implementationsFor(derivation.type);
  for (const body of Object.values(implementations)) derivations.set(body, derivation);
  return implementations;
}

function declareTrait(standard: Standard): void {
  for (const name of standard.laws) law(standard.trait as typeof Eq, name as 'reflexive');
  trait({
    prefix: ['Has', 'No'],
    purpose: standard.purpose,
    derive(type, tools: DeriveTools) {
      const vet = (served: typeof type): void =>
        standard.vet(Object.create(served.prototype), { type: served, tools });
      vet(type);
      tools.vet(vet);
      return implementationsOf(standard, { type, tools });
    },
  })(standard.trait);
}

function implementBuiltIns(standard: Standard): void {
  const isOrd = standard.trait === Ord;
  const types = [
    ...PRIMITIVES.filter((type) => !isOrd || type !== Symbol),
    ...containers.filter(({ isOrdered }) => !isOrd || isOrdered).map(({ type }) => type),
    ...(isOrd ? [] : [PlainObject]),
    // Its own `equals` and `compare` would count by name, and they throw on other types.
    ...(globalThis.Buffer && (isOrd || standard.trait === Eq) ? [globalThis.Buffer] : []),
  ];
  for (const type of types) {
    implement(standard.trait, type as never, implementationsOf(standard, { type }) as never);
  }
}

export function installStandardTraits(): void {
  keepNames({ Eq, Hash, Ord, Show, Clone, HashMap, HashSet });
  containers.push(HASH_MAP, HASH_SET);
  required({ args: [Self, Any], returns: Boolean })(Eq, 'equals');
  required({ args: [Self], returns: Number })(Hash, 'hash');
  required({ args: [Self, Self], returns: Number })(Ord, 'compare');
  required({ args: [Self], returns: String })(Show, 'show');
  required({ args: [Self] })(Clone, 'clone');
  STANDARDS.forEach(declareTrait);
  STANDARDS.forEach(implementBuiltIns);
  // The built-in types get no examples, since users' own laws would be tried on those too.
  examplesFor(HashMap, () => [1, 1, 2].map((value) => new HashMap([[[0], value]])));
  examplesFor(HashSet, () => [1, 1, 2].map((member) => new HashSet([[member]])));
}
