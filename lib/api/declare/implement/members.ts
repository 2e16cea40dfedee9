import { callables } from '../../../dispatch/callables';
import { isOnClass } from '../../../model/contract';
import type { Contract } from '../../../model/declarations';
import { typeOfKey } from '../../../model/type';
import { declare, deferredOn, demandsOf, ownerListOf } from '../../../registry/store';
import { conflict, misuse } from '../../../runtime/errors';
import type { DeclarationLocation } from '../../../runtime/location';
import { isClass } from '../../../support/reflection';
import { readMember, type Decorator, type Member } from '../../input/dialect';
import { toSide } from '../../input/readers';
import { say, unexpected } from '../../messages';
import { inDevelopment } from '../members/in-development';
import { findDemand, rejectSecond } from './implementations';

/** Finds the contract that a member of a given name is for. */
export function contractFinder(given: unknown): (key: string | symbol) => Contract {
  const callable = callables.get(given as object);
  if (callable?.kind === 'contract') return () => callable;
  if (callable) throw misuse(say('function as contract', callable.name));
  if (given === undefined) {
    throw unexpected('@implement', 'a trait or a contract', given, say('contract'), true);
  }
  const side = toSide(given, '@implement');
  // The bare trait also stands for its negative side's contracts.
  const sides = given === side.trait ? [side, side.opposite] : [side];
  return (key) => findDemand(side, sides.flatMap(demandsOf), key, true)[0];
}

function checkPlacement(member: Member, contract: Contract): void {
  const onClass = isOnClass(contract);
  const isAccessor = member.kind === 'setter' || (member.kind === 'getter' && !member.wasMethod);
  if (member.isPrivate || isAccessor || member.isStatic !== onClass) {
    throw misuse(say('misplaced implementation', member, contract));
  }
}

/** A key that the prototype lacks may be an arrow field's, unless no constructor can set it. */
function rejectMissingKey(owner: object, key: string | symbol, contract: Contract): void {
  const holder = isClass(owner) && !isOnClass(contract) ? owner.prototype : owner;
  if (key in holder || typeof key === 'symbol') return;
  if (inDevelopment('lacksField', typeOfKey(holder), key))
    throw misuse(say('unknown member', key, holder));
}

export function implementByMember(
  findContract: ReturnType<typeof contractFinder>,
  location: DeclarationLocation,
): Decorator {
  return (...args) => {
    let member = readMember('implement', args);
    const { key } = member;
    const contract = findContract(key);
    const [owner] = args;
    if (member.isFunctionForm && isClass(owner) && !isOnClass(contract)) {
      member = readMember('implement', [owner.prototype, key]);
    }
    if (member.isFunctionForm) rejectMissingKey(owner as object, key, contract);
    checkPlacement(member, contract);
    const first =
      member.metadata && deferredOn(member.metadata).find((d) => d.contract === contract);
    if (first) throw conflict([location, first.location], say('implemented twice', contract));
    return member.whenOwned(
      location,
      (type) => {
        rejectSecond(contract, [type], location);
        declare(location, (add) =>
          add(ownerListOf(type), { kind: 'memberImplementation', owner: type, contract, key }),
        );
      },
      contract,
    );
  };
}
