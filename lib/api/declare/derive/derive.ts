import { compile } from '../../../dispatch/codegen';
import { traitOfContract } from '../../../model/contract';
import type { Contract, Derivation } from '../../../model/declarations';
import type { FieldInfo } from '../../../model/field-info';
import { asking, consultUnknown } from '../../../model/grounds';
import type { Trait } from '../../../model/trait';
import type { Type } from '../../../model/type';
import { forgetOnAnyChange, trackGrounds } from '../../../registry/changes';
import { declare, declaredOn, demandsOf, type Add } from '../../../registry/store';
import { ofType } from '../../../resolve/argument';
import { implementationOf } from '../../../resolve/implementations';
import { misuse } from '../../../runtime/errors';
import { DeclarationLocation } from '../../../runtime/location';
import { onClass, rejectBare } from '../../input/dialect';
import { readOptions, splitOptions } from '../../input/options';
import { requireArity, toFunction, toSide, toType } from '../../input/readers';
import { say } from '../../messages';
import { fieldsFor } from '../../query/fields-of';
import type { AnyFunction } from '../../typing/basics';
import type { TraitClass, TypeLike } from '../../typing/patterns';
import { addAssignments, rejectTraitAsType } from '../assign/assignments';
import { addImplementations, rejectOpenContracts } from '../implement/implementations';
import { withMembers } from '../members/request';
import { resolveOn, toCache, toUnaryContract } from './tools';
import type { DeriveOptions, Deriver, DeriveTools, KeyedDeriver, Resolution } from './types';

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
export function derive<List extends readonly TraitClass[]>(...traits: List): Deriver<List[number]>;
/**
 * Derives traits that compare only the named fields.
 *
 * @example
 * ```@derive(Eq, Hash, { only: ['id'] }) class User { id = 1; lastSeen = Math.random(); }```
 *
 * ```Eq.equals(new User(), new User()); // true```
 */
export function derive<List extends readonly TraitClass[], const Key extends string>(
  ...traits: [...List, DeriveOptions<Key> & { readonly only: readonly Key[] }]
): KeyedDeriver<List[number], Key>;
/**
 * Derives traits with options.
 *
 * @example
 * ```@derive(Eq, { empty: true }) class Nothing {}```
 */
export function derive<List extends readonly TraitClass[]>(
  ...traits: [...List, DeriveOptions]
): Deriver<List[number]>;
export function derive(...args: unknown[]): unknown {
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
  return (...applied: unknown[]) =>
    onClass('derive', applied, (...types) => deriveFor(types, traits, options, location));
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- This gives a function typed members.
export namespace derive {
  /**
   * Says what a contract would run for a value, without running it. A `derive` hook can use it to
   * recognise its own implementations in nested values, and walk those values itself. The answer is
   * not cached.
   *
   * @example derive.resolve(Eq.equals, new Point(1, 2)).isImplemented; // true
   */
  export function resolve(contract: AnyFunction, value: unknown): Resolution {
    return resolveOn(toUnaryContract(contract), value);
  }

  /**
   * Like `fieldsOf(type)`, but each field's `skip` says whether this trait skips it.
   *
   * @example
   * ```class Login { @field({ skip: [Show] }) password = ''; }```
   *
   * ```derive.fieldsOf(Show, Login)[0].skip; // true```
   */
  export function fieldsOf(trait: TraitClass, type: TypeLike): FieldInfo[] {
    const place = 'derive.fieldsOf';
    return fieldsFor(toSide(trait, place).definition, toType(type, place));
  }

  /**
   * Calls `cache.forget()` once, at the next declaration. The cache is held weakly.
   *
   * @example
   * const answers = new Map<object, boolean>();
   * const cache = { forget: () => answers.clear() };
   * derive.forgetOnChange(cache);
   */
  export function forgetOnChange(cache: { forget(): void }): void {
    forgetOnAnyChange(toCache(cache, 'derive.forgetOnChange')).isLast = true;
  }

  /**
   * Runs `ask` and returns its result. Later it calls `cache.forget()` once, at the first
   * declaration that could change an answer that `resolve` or `fieldsOf` gave while `ask` ran. The
   * cache is held weakly.
   *
   * @example
   * const answers = new Map<unknown, boolean>();
   * const cache = { forget: () => answers.clear() };
   * answers.set(Dog, derive.track(cache, () => derive.resolve(Eq.equals, new Dog()).hasTrait));
   */
  export function track<Result>(cache: { forget(): void }, ask: () => Result): Result {
    const place = 'derive.track';
    // A cache that is asking around this one does not see what this one consults.
    if (asking.grounds?.cache !== cache) consultUnknown();
    return trackGrounds(toCache(cache, place), toFunction(ask, place, say('track'))) as Result;
  }
}
