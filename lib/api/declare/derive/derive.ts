import { compile } from '../../../dispatch/codegen';
import { traitOfContract } from '../../../model/contract';
import type { Contract, Derivation } from '../../../model/declarations';
import type { Trait } from '../../../model/trait';
import type { Type } from '../../../model/type';
import { declare, declaredOn, demandsOf, type Add } from '../../../registry/store';
import { ofType } from '../../../resolve/argument';
import { implementationOf } from '../../../resolve/implementations';
import { misuse } from '../../../runtime/errors';
import { DeclarationLocation } from '../../../runtime/location';
import { onClass, rejectBare, type Decorator } from '../../input/dialect';
import { readOptions, splitOptions } from '../../input/options';
import { requireArity, toFunction, toSide } from '../../input/readers';
import { say } from '../../messages';
import { fieldsFor } from '../../query/fields-of';
import { addAssignments, rejectTraitAsType } from '../assign/assignments';
import { addImplementations, rejectOpenContracts } from '../implement/implementations';
import { withMembers } from '../members/request';
import { fieldsSeenBy, forgetCacheOnChange, resolve, trackCache } from './tools';
import type { DeriveDecorator, DeriveOptions, DeriveTools } from './types';

function toDerivable(given: unknown): Trait {
  const side = toSide(given, '@derive');
  const trait = side.definition;
  requireArity(trait, [given], '@derive');
  if (side.positive && trait.derive) return trait;
  throw misuse(say('not derivable', side));
}

function isDerived(type: Type, trait: Trait): boolean {
  return declaredOn(type, 'implementation').some(
    ({ contract, derivation }) => contract.owner === trait.type && derivation,
  );
}

function runHook(
  add: Add,
  location: DeclarationLocation,
  trait: Trait,
  type: Type,
  options: DeriveOptions,
): void {
  const derivation: Derivation = { options, classTests: [], noteTakers: [] };
  const bodies = trait.derive!(type.token, {
    options,
    fields: fieldsFor(trait, type),
    compile: (source, bindings) => compile(source, bindings, location),
    vet(test) {
      derivation.classTests.push(toFunction(test, 'tools.vet', say('vet')));
    },
    note(take) {
      derivation.noteTakers.push(toFunction(take, 'tools.note', say('note')) as typeof take);
    },
  } satisfies DeriveTools);
  const addDerived: Add = (ownerList, fields) => add(ownerList, { ...fields, derivation });
  addImplementations(addDerived, location, trait.positive, [type], bodies);
}

/** A super-trait that would be left open, or to its last resort, is derived too. */
function needsDeriving(contract: Contract, type: Type): boolean {
  const source = implementationOf(contract, [ofType(type)]);
  return !source || (source.kind === 'outside' && !!source.implementation.isLastResort);
}

function checkOnly(only: readonly unknown[]): void {
  const isKeys = only.length > 0 && Array.from(only).every((key) => typeof key === 'string');
  if (!isKeys || new Set(only).size < only.length) throw misuse(say('bad only'));
}

function deriveFor(
  [type, written]: Type[],
  named: Trait[],
  options: DeriveOptions,
  location: DeclarationLocation,
): void {
  rejectTraitAsType(type, '@derive');
  declare(location, (add) => {
    // A hook sees every trait assigned, and the named super-traits implemented.
    const traits = new Set([...named].sort((a, b) => a.depth - b.depth));
    const sides = Array.from(traits, ({ positive }) => positive);
    withMembers(add, written, sides, () => {
      for (const side of sides) addAssignments(add, location, side, [type]);
    });
    for (const trait of traits) {
      if (isDerived(type, trait)) continue;
      runHook(add, location, trait, type, options);
      for (const [contract] of demandsOf(trait.positive)) {
        const owner = traitOfContract(contract);
        if (owner.derive && needsDeriving(contract, type)) traits.add(owner);
      }
    }
    for (const trait of traits) rejectOpenContracts(trait.positive, [type], '@derive');
  });
}

/**
 * Gives traits to a class, and generates their implementations from its fields.
 *
 * @example
 * ```@derive(Eq, Hash) class Cell { constructor(readonly row: number) {} }```
 *
 * ```Eq.equals(new Cell(1), new Cell(1)); // true```
 */
export const derive = Object.assign(
  function derive(...args: unknown[]): Decorator {
    const [given, rest] = splitOptions(args);
    rejectBare('derive', given.length > 0 ? args : given);
    const location = new DeclarationLocation(derive);
    const options = readOptions<DeriveOptions>('@derive', rest, {
      empty: 'boolean',
      construct: 'function',
      only: 'array',
    });
    if (options.only) checkOnly(options.only);
    const traits = given.map(toDerivable);
    return (...applied) =>
      onClass('derive', applied, (...types) => deriveFor(types, traits, options, location));
  },
  { resolve, fieldsOf: fieldsSeenBy, forgetOnChange: forgetCacheOnChange, track: trackCache },
) as unknown as DeriveDecorator;
