// The errors of binary-traits/std.
import { TraitError } from 'binary-traits';
import { invalid } from '../runtime/errors';
import type { PrivateMember } from '../support/private-members';
import { nameOf, typeNameOf } from '../support/reflection';
import { commas, oneLine } from '../support/text';
import { say } from './messages';

function refusal(trait: string, type: string, problem: string, advice?: string): TraitError {
  return new TraitError(
    'invalid-declaration',
    `${trait} cannot be derived for ${type}: ${problem}`,
    { trait, types: [type], help: advice },
  );
}

function hidesState(base: object): string {
  return `the built-in ${nameOf(base)} keeps its state where no field shows it`;
}

/** Names a private field as its author knows it. */
function describe({ name, reader, isAccessor }: PrivateMember): string {
  return isAccessor ? `the accessor ${reader}` : `the private field #${name}`;
}

export function noVisibleField(trait: string, type: string): TraitError {
  return refusal(trait, type, 'this instance has no visible field', say('empty', trait));
}

export function noFieldOfOnly(trait: string, value: object, only: readonly string[]): TraitError {
  const problem = `this instance has none of the fields in only (${commas(only.map(oneLine))})`;
  return refusal(trait, typeNameOf(value), problem, say('only', only[0], Object.keys(value)));
}

export function methodInOnly(trait: string, type: string, key: string): TraitError {
  return refusal(trait, type, `only names the method ${oneLine(key)}`, say('getter in only'));
}

export function fieldsBeyondEq(trait: string, type: string, keys: readonly string[]): TraitError {
  return new TraitError(
    'conflict',
    `the ${trait} of ${type} goes by ${commas(keys.map(oneLine))}, which its Eq ignores`,
    { trait, types: [type], help: say('one only', trait) },
  );
}

export function unreadable(trait: string, type: string): TraitError {
  return new TraitError(
    'invalid-declaration',
    `${trait} met an object that has the prototype of ${type}, but not its state`,
    { trait, types: [type], help: say('real value', type) },
  );
}

export function revokedProxy(functionName: string, cause: unknown): TraitError {
  const error = invalid(`${functionName} met a revoked proxy`, say('revoked'));
  return Object.assign(error, { cause });
}

export function opaqueBase(trait: string, type: string, base: object): TraitError {
  return refusal(trait, type, hidesState(base), say('opaque base', trait, base));
}

export function hiddenField(
  trait: string,
  type: string,
  member: PrivateMember,
  isInherited: boolean,
): TraitError {
  const where = isInherited ? ` of ${nameOf(member.owner)}` : '';
  return refusal(
    trait,
    type,
    `${describe(member)}${where} was not brought in`,
    say('private field', member),
  );
}

export function unorderedBase(type: string): TraitError {
  return refusal('Ord', type, 'the class that it extends has no order', say('order by hand'));
}

function unbuildable(type: string, problem: string): TraitError {
  return refusal('Clone', type, problem, say('construct', type));
}

export function opaqueClone(type: string, base: object): TraitError {
  return unbuildable(type, hidesState(base));
}

export function needsConstructor(type: string, member: PrivateMember | string): TraitError {
  const what =
    typeof member === 'string' ? member : member.isField ? describe(member) : 'its private methods';
  return unbuildable(type, `only its constructor can set up ${what}`);
}

export function badConstruct(original: object, copy: unknown): TraitError {
  const made = copy === original ? 'the original' : typeNameOf(copy);
  return unbuildable(typeNameOf(original), `the option construct returned ${made}`);
}

/** For a `Hash` or `Ord` that goes by fields, beside an `Eq` that may not. */
export function contradiction(trait: 'Hash' | 'Ord', type: string): TraitError {
  // Among plain objects, only a variant can have an `Eq` of its own.
  const isVariant = type === 'Object';
  return new TraitError(
    'conflict',
    `the ${trait} of ${isVariant ? 'a variant' : type} goes by its fields, and could contradict its hand-written Eq`,
    {
      trait,
      types: [type],
      help: isVariant ? say('variant agreement') : say('agreement', trait),
    },
  );
}

export function tooDeep(functionName: string, limit: number): TraitError {
  return new TraitError(
    'limit',
    `more than ${limit} nested calls of ${functionName} in one value`,
    { functionName, limit, help: say('long chain') },
  );
}

export function hashCycle(): TraitError {
  return new TraitError('limit', 'a hand-written hash met a cycle', { help: say('hash cycle') });
}

export function unorderedPair(types: string[], place: string): TraitError {
  return new TraitError('no-method', `Ord.compare cannot order ${types.join(' and ')}${place}`, {
    functionName: 'compare',
    trait: 'Ord',
    types,
    help: say('one type'),
  });
}

export function lacksOrder(type: string, place: string): TraitError {
  return new TraitError('missing-trait', `Ord.compare met ${type}${place}, which has no order`, {
    functionName: 'compare',
    trait: 'Ord',
    types: [type],
    help: say('give order'),
  });
}

export function unhashableKey(type: string): TraitError {
  return new TraitError('missing-trait', `${type} has a hand-written Eq, but no Hash to be a key`, {
    trait: 'Hash',
    types: [type],
    help: say('give hash', type),
  });
}

export function needsCallback(place: string): TraitError {
  return invalid(`${place} needs a function`, say('callback'));
}

export function needsIterable(place: string, advice: 'entries' | 'members'): TraitError {
  return invalid(`${place} needs an iterable`, say(advice));
}

export function badEntry(entry: unknown): TraitError {
  return invalid(`new HashMap got ${typeNameOf(entry)} as an entry`, say('entries'));
}

const SET_LACKS = {
  size: 'which has no size',
  has: 'which has no method has',
  keys: 'which has no method keys',
  iterator: 'whose keys() is no iterator',
};

export type SetLack = keyof typeof SET_LACKS;

export function needsSet(place: string, given: unknown, lack?: SetLack): TraitError {
  const why = lack ? `, ${SET_LACKS[lack]}` : '';
  return invalid(`${place} needs a set, but got ${typeNameOf(given)}${why}`, say('set'));
}

export function wrongReceiver(type: string): TraitError {
  return invalid(`a method of ${type} was called on something else`, say('receiver'));
}
