// The help lines of the errors in errors.ts.
import { developmentOnly } from '../runtime/development';
import type { PrivateMember } from '../support/private-members';
import { nameOf } from '../support/reflection';
import { oneLine, suggest } from '../support/text';

const BY_HAND = {
  Hash: 'hash() { return Hash.hash([…what equals compares]); }',
  Ord: 'compare(other) { return Ord.compare([…what equals compares], […]); }',
};

export const STD_MESSAGES = {
  empty: (trait: string) =>
    `bring its state in with @field on a getter or, if it has none, write @derive(${trait}, { empty: true })`,
  'opaque base': (trait: string, base: object) =>
    `implement ${trait} by hand, or keep the state in fields and do not extend ${nameOf(base)}`,
  'private field': ({ name, reader }: PrivateMember) => {
    const getter = `@field get ${name}() { return this.#${name}; }`;
    const wayIn = reader
      ? `put @field on ${reader}`
      : `write @field #${name} (standard decorators only) or ${getter}`;
    return `${wayIn}; @field({ skip: true }) there leaves it out`;
  },
  only: (key: string, keys: readonly string[]) =>
    keys[0] ? oneLine(suggest(key, keys)) : `set ${oneLine(key)} in the constructor`,
  'getter in only': () => 'name a field, or a getter that returns what the method does',
  'one only': (trait: string) => `derive both at once: @derive(Eq, ${trait}, { only: […] })`,
  'real value': (type: string) => `pass the ${type} itself, not a proxy or a fake of it`,
  revoked: () => 'pass the value itself: a draft is revoked once its recipe returns',
  'order by hand': () => 'implement Ord by hand',
  construct: (type: string) =>
    `write @derive(Clone, { construct: (original: ${type}) => new ${type}(…) }), or implement Clone by hand`,
  agreement: (trait: 'Hash' | 'Ord') =>
    `derive Eq too, or implement ${trait} by hand: ${BY_HAND[trait]}`,
  'variant agreement': () =>
    'call implement(Hash, Variant, { hash: (self) => Hash.hash([…what equals compares]) })',
  'long chain': () =>
    'derive the trait for the links of a long chain: derived links can nest to any depth',
  'hash cycle': () => 'let this error pass: the derived hash further out deals with it',
  'one type': () => 'compare values of one type, or of subclasses that inherit one derived Ord',
  'give order': () =>
    'give the field a key with @field({ by: (value) => … }), leave it out with @field({ skip: [Eq] }), or give its type an order with implement(Ord, …)',
  'give hash': (type: string) => `add @assign(Hash) to ${type}, and ${BY_HAND.Hash}`,
  callback: () => 'pass a callback',
  entries: () => 'pass [key, value] pairs, such as Object.entries(record)',
  members: () => 'pass an array of members',
  receiver: () => 'call it on its own object, or bind it: (key) => map.get(key)',
  set: () => 'pass new HashSet(values)',
};

export const say = developmentOnly(STD_MESSAGES);
