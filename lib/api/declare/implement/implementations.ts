import { leftOpen } from '../../../advice/failures';
import { anchorOf } from '../../../model/anatomy';
import type { Contract, Implementation } from '../../../model/declarations';
import type { Pattern } from '../../../model/pattern';
import { showTypes } from '../../../model/signature';
import type { Side } from '../../../model/trait';
import { lineage, PLAIN_OBJECT, type AnyFunction } from '../../../model/type';
import {
  declaredAbout,
  declaredOn,
  demandsOf,
  ownerListOf,
  storageTypeOf,
} from '../../../registry/store';
import type { Add, Demand } from '../../../registry/store';
import { ofPattern, ofValue } from '../../../resolve/argument';
import { implies } from '../../../resolve/entailment';
import { implementationOf } from '../../../resolve/implementations';
import { conflict, misuse } from '../../../runtime/errors';
import type { DeclarationLocation } from '../../../runtime/location';
import { isObject } from '../../../support/reflection';
import { say, unexpected } from '../../messages';
import { addAssignments, areEquivalent } from '../assign/assignments';

export function findDemand(
  side: Side,
  demands: readonly Demand[],
  key: string | symbol,
  isOnMember?: boolean,
): Demand {
  const found = demands.find(([contract]) => contract.key === key);
  if (found) return found;
  const known = demands.map(([contract]) => contract);
  throw misuse(say('unknown contract', side, key, known, isOnMember));
}

export function rejectSecond(
  contract: Contract,
  params: readonly Pattern[],
  location: DeclarationLocation,
): void {
  // A blanket never competes with a type's own implementation.
  const outside = params.every(anchorOf)
    ? declaredAbout(params, 'implementation')
    : contract.blankets;
  const decoratedMembers =
    params.length === 1 && params[0].kind === 'type'
      ? declaredOn(params[0], 'memberImplementation')
      : [];
  const first = [...outside, ...decoratedMembers].find(
    (other) =>
      other.contract === contract &&
      (other.kind === 'memberImplementation' || areEquivalent(other.params, params)),
  );
  if (first && !location.evaluation?.replaces(first)) {
    throw conflict([location, first.location], say('implemented twice', contract, params));
  }
}

/** Each key of a literal must name a contract, but an instance of a class may have other members. */
function keysOf(bodies: object, demands: readonly Demand[]): Iterable<string | symbol> {
  const { type } = ofValue(bodies);
  // A module's namespace can serve, and its markers are not enumerable.
  if (type === PLAIN_OBJECT) return Reflect.ownKeys({ ...bodies });
  const holders = [bodies, ...lineage(type).flatMap(({ proto }) => proto ?? [])];
  const keys = demands.map(([{ key }]) => key);
  return new Set(keys.filter((key) => holders.some((holder) => Object.hasOwn(holder, key))));
}

/** Assigns the side, and adds the functions of `bodies` as its implementations. */
export function addImplementations(
  add: Add,
  location: DeclarationLocation,
  side: Side,
  target: readonly Pattern[],
  bodies: unknown,
): void {
  const place = `implement(${side}, ${showTypes(target)}, …)`;
  if (!isObject(bodies) || typeof bodies === 'function' || Array.isArray(bodies)) {
    throw unexpected(place, 'an object of functions', bodies, say('bodies'));
  }
  addAssignments(add, location, side, target);
  const demands = demandsOf(side);
  const keys = [...keysOf(bodies, demands)];
  if (!side.positive && !target.every(anchorOf) && keys.length === 0) {
    throw misuse(say('negative blanket', place, side));
  }
  for (const key of keys) {
    const [contract, positions] = findDemand(side, demands, key);
    const body: unknown = (bodies as Record<PropertyKey, unknown>)[key];
    if (typeof body !== 'function') {
      throw unexpected(
        `${contract.name} in ${place}`,
        'a function',
        body,
        say('body', contract.name),
      );
    }
    const params = positions.map((position) => target[position]);
    rejectSecond(contract, params, location);
    const ownerList = params.every(anchorOf)
      ? ownerListOf(storageTypeOf(params))
      : contract.blankets;
    const source = body as AnyFunction;
    add(ownerList, { kind: 'implementation', contract, params, source, body: source.bind(bodies) });
  }
}

function isOpen(contract: Contract, params: readonly Pattern[]): boolean {
  if (params.every(anchorOf)) return !implementationOf(contract, params.map(ofPattern));
  // The types that a blanket matches may have methods, which `check` sees to. Pairs of them are too many.
  const covers = (other: Implementation): boolean =>
    params.every((param, position) => implies(param, other.params[position]));
  return params.length > 1 && !contract.fallback && !contract.blankets.some(covers);
}

/** The required contracts that the target is left without. */
function openContracts(side: Side, target: readonly Pattern[]): Demand[] {
  return demandsOf(side).filter(([contract, positions]) =>
    isOpen(
      contract,
      positions.map((position) => target[position]),
    ),
  );
}

export function rejectOpenContracts(side: Side, target: readonly Pattern[], place: string): void {
  const open = openContracts(side, target);
  if (open.length === 0) return;
  const [[, positions]] = open;
  const params = positions.map((position) => target[position]);
  throw leftOpen(
    place,
    target,
    open.map(([contract]) => contract),
    params,
  );
}
