import { isOnClass } from '../../model/contract';
import type { Contract } from '../../model/declarations';
import { traitsBehind } from '../../model/members';
import type { Trait } from '../../model/trait';
import { isBuiltIn, PLAIN_OBJECT, typeOfClass, type Type } from '../../model/type';
import { demandsOf } from '../../registry/store';
import { ofType, ofValue } from '../../resolve/argument';
import { unimplemented } from '../../resolve/implementations';
import { incomplete, misuse } from '../../runtime/errors';
import { shared } from '../../runtime/shared';
import { remembered } from '../../support/maps';
import type { Class, Key } from '../../support/reflection';
import { nearMiss, oneLine } from '../../support/text';
import { toSide } from '../input/readers';
import { say, unexpected } from '../messages';
import type { Instance, TraitIn } from '../typing/patterns';
import type { AsMethod, ContractName } from '../typing/signatures';
import { memberConflict } from './members/copies';
import { FieldCopier, rivalsFor } from './mixin/fields';
import { declareMade } from './mixin/make';
import type { Mixable } from './mixin/types';

type ContractMethods<Trait> = {
  [K in ContractName<Trait>]: AsMethod<Trait[K], Instance<Trait>>;
};

/**
 * The second argument of `reify`: any of the trait's public members, and its static contracts
 * written as methods.
 *
 * @example const members: ReifiedMembers<typeof Fly> = { fly: (altitude) => `at ${altitude} m` };
 */
export type ReifiedMembers<Trait> = Partial<Instance<Trait>> &
  Partial<Omit<ContractMethods<Trait>, keyof Instance<Trait>>> &
  ThisType<Instance<Trait> & ContractMethods<Trait>>;

/** A declaration empties every cache, so objects share classes: one for each trait and set of contracts. */
const classes = shared('reified', () => new WeakMap<object, Map<string, Type>>());

function classUnder(owner: object, key: string, make: () => Type): Type {
  const known = remembered(classes, owner, () => new Map());
  return remembered(known, key, make);
}

function subclassOf(
  parent: Type,
  methods: readonly Contract[],
  statics: PropertyDescriptorMap = {},
): Type {
  const made = class extends (parent.token as ObjectConstructor) {};
  Object.defineProperties(made, { name: { value: `${parent}` }, ...statics });
  // The resolver finds a method on the prototype, and a call then finds the object's own.
  for (const { key } of methods) {
    Object.defineProperty(made.prototype, key, { value() {}, writable: true });
  }
  return Object.assign(typeOfClass(made), { mixedIn: [], isReified: true });
}

function classFor(root: Type, trait: Trait, members: PropertyDescriptorMap): Type {
  const contracts = demandsOf(trait.positive).map(([contract]) => contract);
  const given = contracts.filter(({ key }) => Object.hasOwn(members, key));
  const extend = (parent: Type, isProvided: boolean): Type => {
    const methods = given.filter((one) => !isOnClass(one) && !!one.fallback === isProvided);
    const key = `${methods.map((one) => contracts.indexOf(one))}`;
    return key ? classUnder(parent, key, () => subclassOf(parent, methods)) : parent;
  };
  // Objects that differ only in the defaults that they override are still one type to a second `Self`.
  const type = extend(extend(root, false), true);
  const statics = given.filter(isOnClass).map(({ key }) => [key, members[key as string]]);
  return statics[0] ? subclassOf(type, [], Object.fromEntries(statics)) : type;
}

/** The members as the new object's own. A spy can replace them, even if `given` is frozen. */
function readMembers(given: unknown, trait: Trait): PropertyDescriptorMap {
  const place = `reify(${trait.name}, …)`;
  const { type } = ofValue(given);
  if (type !== PLAIN_OBJECT) {
    const isInstance = typeof given === 'object' && !isBuiltIn(type);
    if (isInstance) throw misuse(say('instance as members', trait, type));
    throw unexpected(place, 'an object literal', given, say('reify'));
  }
  const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(given);
  const functions = [
    ...demandsOf(trait.positive).map(([{ key }]) => key),
    ...traitsBehind([trait.positive]).flatMap(({ provides }) => provides),
  ];
  for (const key of Reflect.ownKeys(members)) {
    const member = members[key];
    Object.assign(member, { configurable: true }, 'value' in member && { writable: true });
    // An optional member may be given as `undefined`, which must not hide the trait's.
    if ('value' in member && member.value === undefined && functions.includes(key))
      delete members[key];
  }
  for (const [{ key, name }] of demandsOf(trait.positive)) {
    const { value, get } = Object.hasOwn(members, key) ? members[key] : { get: () => {} };
    if (!get && typeof value !== 'function') {
      throw unexpected(`${name} in ${place}`, 'a function', value, say('reify'));
    }
  }
  return members;
}

function rejectGaps(
  object: object,
  members: PropertyDescriptorMap,
  type: Type,
  root: Type,
  trait: Trait,
): void {
  const ownKeys = Reflect.ownKeys(object);
  const abstract = traitsBehind([trait.positive]).flatMap(({ abstractMembers }) => abstractMembers);
  const blank = abstract.find(
    (key) => Object.hasOwn(members, key) && !members[key].get && members[key].value === undefined,
  );
  if (blank !== undefined) throw incomplete(trait.name, say('member left blank', trait, blank));
  const lacked: Key[] = [
    ...abstract.filter((key) => !(key in object)),
    ...unimplemented(trait.positive, [ofType(type)]).map(({ key }) => key),
  ];
  if (lacked.length > 0) {
    const names = [...new Set(lacked.map(oneLine))];
    const near = nearMiss(names[0], ownKeys.map(oneLine));
    throw incomplete(trait.name, say('members left out', trait, names, near));
  }
  for (const key of [...ownKeys, ...root.received!.copies.keys()]) {
    const isOwn = ownKeys.includes(key);
    const providers = isOwn ? rivalsFor(object, key) : root.received!.copies.get(key)!.providers;
    if (providers?.[1]) throw memberConflict(type, key, providers);
  }
}

/**
 * Creates one object that has the trait, such as a mock or an adapter. It gets the trait's
 * methods and fields, and then `members`. Write a static contract as a method, whose `this` is
 * the contract's first `Self`.
 *
 * @example
 * const names = reify(Repo<string>, { all: () => ['Ada', 'Grace'] });
 * names.first(); // 'Ada', by a method of Repo
 */
export function reify<Trait extends Mixable>(
  trait: Trait,
  members?: NoInfer<ReifiedMembers<TraitIn<Trait>>>,
): Instance<TraitIn<Trait>>;
export function reify(given: unknown, own: unknown = {}): unknown {
  const side = toSide(given, 'reify');
  const trait = side.definition;
  if (!side.positive) throw misuse(say('negative object', side));
  if (trait.withdrawn) throw misuse(say('disposed trait', trait));
  const members = readMembers(own, trait);
  // The class is the trait's, and not that of whichever module asked first.
  const root = classUnder(trait, '', () =>
    declareMade(class {}, `reify(${trait.name})`, [side], 'reify', trait.location),
  );
  const type = classFor(root, trait, members);
  const object: object = Object.create(type.proto!);
  new FieldCopier(root, type.token as Class, members).copyTo(object);
  rejectGaps(Object.defineProperties(object, members), members, type, root, trait);
  return object;
}
