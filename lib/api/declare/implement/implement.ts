import { callables } from '../../../dispatch/callables';
import { declare } from '../../../registry/store';
import { misuse } from '../../../runtime/errors';
import { DeclarationLocation } from '../../../runtime/location';
import { rejectBare, type Decorator } from '../../input/dialect';
import { requireArity, toPattern, toSide } from '../../input/readers';
import { say } from '../../messages';
import { addImplementations, rejectOpenContracts } from './implementations';
import { contractFinder, implementByMember } from './members';
import type { ImplementFn } from './types';

/**
 * Implements a trait's contracts: from outside a type, which also gives the type the trait, or as a
 * decorator on a method. `implements` is the same function, for use after `import * as traits`.
 *
 * @example
 * ```ts
 * implement(Fly, Rocket, { fly: (rocket, altitude) => rocket.burn(altitude) });
 * ```
 * ```@assign(Fly) class Bat { @implement(Fly.fly) flutter() { return 'flutters'; } }```
 */
export const implement = function implement(...args: unknown[]): Decorator | undefined {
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
} as unknown as ImplementFn;
