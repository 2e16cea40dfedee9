import { invalid, unexpected } from '../../errors/trait-error';
import { fullName, isOnClass } from '../../model/contract';
import type { Contract } from '../../model/declarations';
import type { DeclarationLocation } from '../../model/location';
import { isClass, lineage, typeOfKey } from '../../model/type';
import { declare, deferredOn, ownerListOf } from '../../registry/store';
import { nearMiss, oneLine } from '../../support/text';
import { describeMember, misplaced, readMember } from '../input/dialect';
import type { Decorator, Member, Usage } from '../input/dialect';
import { callables, toSide } from '../input/readers';
import { demandsOf, findDemand, rejectSecond, secondImplementation } from './implementations';

export const USAGE: Usage = ['implement', '@implement(Fly) fly(altitude: number) {…}'];

/** Finds the contract that a member of a given name is for. */
export function contractFinder(given: unknown): (key: string | symbol) => Contract {
  const callable = callables.get(given as object);
  if (callable?.kind === 'contract') return () => callable;
  if (callable) {
    throw invalid(
      `@implement needs a trait or a contract, but ${callable.name} is a trait function`,
      `write @${callable.name}.when([…]) static method(…) {…}`,
    );
  }
  if (given === undefined) {
    const help =
      'check the spelling of a contract such as Fly.fly, which needs @required or @provided';
    throw unexpected('@implement', 'a trait or a contract', given, help);
  }
  const side = toSide(given, '@implement');
  // The bare trait also stands for its negative side's contracts.
  const sides = given === side.trait ? [side, side.opposite] : [side];
  const alternative = ` (to keep the method's name, write @implement(${side.definition.name}.contract))`;
  return (key) => findDemand(side, sides.flatMap(demandsOf), key, alternative)[0];
}

function checkPlacement(member: Member, contract: Contract): void {
  const onClass = isOnClass(contract);
  const example = `@implement(${fullName(contract)}) ${onClass ? 'static ' : ''}${oneLine(member.key).replace('#', '')}(…) {…}`;
  const isAccessor = member.kind === 'setter' || (member.kind === 'getter' && member.metadata);
  if (member.isPrivate || isAccessor || member.isStatic !== onClass) {
    throw misplaced(['implement', example], describeMember(member));
  }
}

/** A key that the prototype lacks may be an arrow field's, if some constructor mentions it. */
function rejectMissingKey(owner: object, key: string | symbol, contract: Contract): void {
  const holder = isClass(owner) && !isOnClass(contract) ? owner.prototype : owner;
  if (key in holder || typeof key === 'symbol') return;
  const near = nearMiss(key, Object.getOwnPropertyNames(holder));
  const sources = lineage(typeOfKey(holder)).map(({ token }) =>
    isClass(token) ? Function.prototype.toString.call(token) : '',
  );
  if (!near && sources.some((source) => source.includes(key))) return;
  const name = oneLine(key);
  throw invalid(
    `the class has no method ${name}`,
    near ? `did you mean ${oneLine(near)}?` : `define ${name} first`,
  );
}

export function implementByMember(
  findContract: ReturnType<typeof contractFinder>,
  location: DeclarationLocation,
): Decorator {
  return (...args) => {
    let member = readMember(USAGE, args);
    const { key } = member;
    const contract = findContract(key);
    const [owner] = args;
    if (member.isFunctionForm && isClass(owner) && !isOnClass(contract)) {
      member = readMember(USAGE, [owner.prototype, key]);
    }
    if (member.isFunctionForm) rejectMissingKey(owner as object, key, contract);
    checkPlacement(member, contract);
    const first =
      member.metadata && deferredOn(member.metadata).find((d) => d.contract === contract);
    if (first) throw secondImplementation(contract, 'one class', location, first);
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
