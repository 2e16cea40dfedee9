import { callables } from '../../../dispatch/callables';
import { declare } from '../../../registry/store';
import { misuse } from '../../../runtime/errors';
import { DeclarationLocation } from '../../../runtime/location';
import { rejectBare } from '../../input/dialect';
import { requireArity, toPattern, toSide } from '../../input/readers';
import { say } from '../../messages';
import type { AnyFunction, Problem } from '../../typing/basics';
import type { TraitIn, TraitLike } from '../../typing/patterns';
import type { NoPredicate } from '../../typing/predicates';
import type { Assignee, AssigneeOrRecord, NoRecord } from '../assign/types';
import { addImplementations, rejectOpenContracts } from './implementations';
import { contractFinder, implementByMember } from './members';
import type { Implementations, Implementer, ShapedIfConcrete } from './types';

/**
 * Implements a trait's contracts: from outside a type, as `implement(Fly, Rocket, { … })`, or as a
 * decorator. `implements` is the same function, for use after `import * as traits`.
 *
 * As a decorator, it marks a method or an arrow field. Given a trait, the member must have the
 * contract's name. Given a contract, it can have any name. The contract's first `Self` becomes
 * `this`. Without decorator syntax: `implement(Fly)(Duck.prototype, 'fly')`.
 *
 * @example
 * ```@assign(Fly) class Bee { @implement(Fly) fly() { return 'buzzes'; } }```
 *
 * ```@assign(Fly) class Bat { @implement(Fly.fly) flutter() { return 'flutters'; } }```
 */
export function implement<Source extends TraitLike | AnyFunction>(
  source: Source,
): Implementer<TraitIn<Source>>;
/**
 * Assigns a trait and implements it from outside: for one type, for the types of a relation, or
 * for every type that matches a pattern. The last is called a blanket implementation.
 *
 * @example
 * implement(Fly, Rocket, { fly: (rocket, altitude) => rocket.burn(altitude) });
 * implement(Fly, Can(Swim), { fly: () => 'leaps out of the water' }); // a blanket
 */
export function implement<Trait extends TraitLike, For extends AssigneeOrRecord, Result = unknown>(
  trait: Trait,
  subject: For &
    NoPredicate<Result> &
    NoInfer<Assignee | Problem<NoRecord>> &
    NoInfer<ShapedIfConcrete<For, Trait>>,
  implementations: NoInfer<Implementations<TraitIn<Trait>, For>>,
): void;
export function implement(...args: unknown[]): unknown {
  rejectBare('implement', args);
  const location = new DeclarationLocation(implement);
  const [trait, types, bodies] = args;
  if (args.length === 1) return implementByMember(contractFinder(trait), location);
  const contract = callables.get(trait as object);
  if (contract?.kind === 'contract') throw misuse(say('contract as trait', contract));
  const side = toSide(trait, 'implement');
  const given = Array.isArray(types) ? types : [types];
  const target = Array.from(given, (type) => toPattern(type, 'implement'));
  requireArity(side.definition, target, 'implement');
  if (args.length === 2) throw misuse(say('no functions', side, target));
  declare(location, (add) => {
    addImplementations(add, location, side, target, bodies);
    rejectOpenContracts(side, target, 'implement');
  });
  return undefined;
}
