import { declare, declaredOn, ownerListOf } from '../../registry/store';
import { conflict } from '../../runtime/errors';
import { DeclarationLocation } from '../../runtime/location';
import { toFunction, toType } from '../input/readers';
import { say } from '../messages';
import type { AnyClass } from '../typing/basics';
import type { Instance } from '../typing/patterns';

/**
 * Tells the pattern `Of` how to read the contents of your own container class.
 *
 * @example
 * contentsOf(Box, (box) => [box.value]);
 * hasTrait(new Box(7), Of(Box, Number)); // true
 */
export function contentsOf<C extends AnyClass>(
  container: C,
  contents: (container: Instance<C>) => Iterable<unknown>,
): void;
export function contentsOf(type: unknown, given: unknown): void {
  const location = new DeclarationLocation(contentsOf);
  const owner = toType(type, 'contentsOf');
  const supply = toFunction(given, 'contentsOf', say('contentsOf', owner));
  const [first] = declaredOn(owner, 'contents');
  if (first && !location.evaluation?.replaces(first))
    throw conflict([location, first.location], say('contents declared twice', owner));
  declare(location, (add) => add(ownerListOf(owner), { kind: 'contents', owner, supply }));
}
