import type { Side } from '../../../model/trait';
import { lineage, typeOfClass, type Type } from '../../../model/type';
import { declare } from '../../../registry/store';
import { constructedWith } from '../../../resolve/fields';
import { traitsGiving } from '../../../resolve/members';
import { misuse } from '../../../runtime/errors';
import type { DeclarationLocation } from '../../../runtime/location';
import type { Class } from '../../../support/reflection';
import { requireArity } from '../../input/readers';
import { say } from '../../messages';
import { addSides } from '../assign/request';
import { privateMemberOf } from '../members/in-development';

function rejectPrivateMembers(type: Type): void {
  const inherited = constructedWith(lineage(type)[1]);
  for (const trait of traitsGiving(type).peers) {
    const hidden = !inherited.includes(trait) && privateMemberOf(trait.type);
    if (hidden) throw misuse(say('private member in trait', trait, hidden, type.isReified));
  }
}

/** Gives a new class of our own its name, the sides and their methods. */
export function declareMade(
  made: Class,
  name: string,
  sides: readonly Side[],
  place: 'mixin' | 'reify',
  location: DeclarationLocation,
): Type {
  for (const side of sides) requireArity(side.definition, [side], place);
  // Some libraries take a class with no name for the end of a chain.
  const type = typeOfClass(Object.defineProperty(made, 'name', { value: name }));
  type.mixedIn = sides;
  if (place === 'reify') type.isReified = true;
  declare(location, (add) => {
    addSides(add, location, { sides, isAbstract: false, written: type }, [type]);
    rejectPrivateMembers(type);
  });
  return type;
}
