import { descendsFrom, typeOfClass, typeOfKey, type Type } from '../../../model/type';
import { verbose } from '../../../registry/observer';
import { ownerListOf } from '../../../registry/store';
import { forgetKnownTypes } from '../../../resolve/known-types';
import { misuse } from '../../../runtime/errors';
import { DeclarationLocation } from '../../../runtime/location';
import { isClass, type Class } from '../../../support/reflection';
import { commas } from '../../../support/text';
import { asPattern, toSide } from '../../input/readers';
import { say, unexpected } from '../../messages';
import type { AnyClass } from '../../typing/basics';
import { FieldCopier } from './fields';
import { declareMade } from './make';
import type { MembersOf, Misfit, Mixable, Mixed } from './types';

/** Nothing tells a class that it is extended, so its first instance makes the subclass known. */
function meet(target: Class, made: Type): void {
  const type = typeOfKey(target.prototype);
  if (!type.token || type.mixedIn || !descendsFrom(type, made)) return;
  type.isMet = true;
  ownerListOf(type);
  forgetKnownTypes();
  verbose.observer?.met(type, made);
}

/**
 * Returns a subclass of `base` that has the traits, with their methods, accessors and fields. The
 * base can be any class. If you need none, pass `Object` or start with the first trait.
 *
 * @example
 * class Names extends mixin(Service, Repo<string>) {
 *   all() { return ['Ada', 'Grace']; }
 * }
 * new Names().first(); // 'Ada', by a method of Repo
 */
export function mixin<Base extends AnyClass, X, List extends readonly Mixable[]>(
  // `X` is inferred, not read off `Base`, which stays generic inside a user's function.
  base: Base & { prototype: X } & NoInfer<{
      prototype: Pick<MembersOf<List>, Misfit<X, MembersOf<List>> & keyof MembersOf<List>>;
    }>,
  ...traits: List
): Mixed<Base, MembersOf<List>>;
export function mixin(base: unknown, ...traits: unknown[]): unknown {
  const location = new DeclarationLocation(mixin);
  if (!isClass(base)) throw unexpected('mixin', 'a class first', base, say('base'));
  const stray = traits.map(asPattern).find((pattern) => pattern?.kind === 'type');
  if (stray) throw misuse(say('class among traits', stray));
  const sides = traits.map((given) => toSide(given, 'mixin'));
  const parent = typeOfClass(base);
  if (!sides[0] && !parent.trait) throw misuse(say('nothing to assign', 'mixin'));

  const copiers = new WeakMap<Class, FieldCopier>();
  class Made extends (base as unknown as new (...args: unknown[]) => object) {
    constructor(...args: unknown[]) {
      super(...args);
      let copier = copiers.get(new.target);
      if (!copier) meet(new.target, type);
      if (!copier || copier.received !== type.received) {
        copiers.set(new.target, (copier = new FieldCopier(type, new.target)));
      }
      copier.copyTo(this);
    }
  }
  const names = sides.map((side) => (side.positive ? side.definition.name : side));
  const name = `mixin(${commas([parent.mixedIn ? '…' : parent, ...names])})`;
  const type = declareMade(Made, name, sides, 'mixin', location);
  return Made;
}
