import { compile } from '../../dispatch/codegen';
import { help } from '../../errors/help';
import { unexpected } from '../../errors/invalid';
import { because, misuse } from '../../errors/misuse';
import { traitOfContract } from '../../model/contract';
import { DeclarationLocation } from '../../model/location';
import type { Trait } from '../../model/trait';
import type { Type } from '../../model/type';
import { declare, declaredOn, type Add } from '../../registry/store';
import { addAssignments, rejectTraitAsType } from '../assign/assignments';
import { fieldsOf } from '../fields-of';
import {
  addImplementations,
  openContracts,
  rejectOpenContracts,
} from '../implement/implementations';
import { onClass, rejectBare, type Decorator } from '../input/dialect';
import { readOptions, splitOptions } from '../input/options';
import { requireArity, toSide } from '../input/readers';
import type { TypeLike } from '../typing/patterns';
import { forgetCacheOnChange, resolve } from './tools';
import type { DeriveDecorator, DeriveOptions, DeriveTools } from './types';

function toDerivable(given: unknown): Trait {
  const side = toSide(given, '@derive');
  const trait = side.definition;
  requireArity(trait, [given], '@derive');
  if (side.positive && trait.derive) return trait;
  throw misuse(because('not derivable', side));
}

function isDerived(type: Type, trait: Trait): boolean {
  return declaredOn(type, 'implementation').some(
    ({ contract, classTests }) => contract.owner === trait.type && classTests,
  );
}

type ClassTest = Parameters<DeriveTools['vet']>[0];

function runHook(
  add: Add,
  location: DeclarationLocation,
  trait: Trait,
  type: Type,
  options: DeriveOptions,
): void {
  const classTests: ClassTest[] = [];
  const bodies = trait.derive!(type.token, {
    options,
    fields: fieldsOf(type.token as TypeLike),
    compile: (source, bindings) => compile(source, bindings, location),
    vet(test) {
      if (typeof test !== 'function') {
        throw unexpected('tools.vet', 'a function', test, help('vet'));
      }
      classTests.push(test);
    },
  } satisfies DeriveTools);
  const addWithTests: Add = (ownerList, fields) => add(ownerList, { ...fields, classTests });
  addImplementations(addWithTests, location, trait.positive, [type], bodies);
}

function deriveFor(
  type: Type,
  named: Trait[],
  options: DeriveOptions,
  location: DeclarationLocation,
): void {
  rejectTraitAsType(type, '@derive');
  declare(location, (add) => {
    // A hook sees every trait assigned, and the named super-traits implemented.
    const traits = new Set([...named].sort((a, b) => a.depth - b.depth));
    for (const trait of traits) addAssignments(add, location, trait.positive, [type]);
    for (const trait of traits) {
      if (isDerived(type, trait)) continue;
      runHook(add, location, trait, type, options);
      // A super-trait that would be left open is derived too, where it can be.
      for (const [contract] of openContracts(trait.positive, [type])) {
        if (traitOfContract(contract).derive) traits.add(traitOfContract(contract));
      }
    }
    for (const trait of traits) rejectOpenContracts(trait.positive, [type], '@derive');
  });
}

/** Assigns traits to a class and generates their implementations. */
export const derive = Object.assign(
  function derive(...args: unknown[]): Decorator {
    const [given, rest] = splitOptions(args);
    rejectBare('derive', given.length > 0 ? args : given);
    const location = new DeclarationLocation(derive);
    const options = readOptions<DeriveOptions>('@derive', rest, {
      empty: 'boolean',
      construct: 'function',
    });
    const traits = given.map(toDerivable);
    return (...applied) =>
      onClass('derive', applied, (type) => deriveFor(type, traits, options, location));
  },
  { resolve, forgetOnChange: forgetCacheOnChange },
) as unknown as DeriveDecorator;
