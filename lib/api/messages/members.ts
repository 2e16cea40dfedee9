import type { Assignment } from '../../model/declarations';
import type { Pattern } from '../../model/pattern';
import type { Side, Trait } from '../../model/trait';
import { isOfPlatform, type Type } from '../../model/type';
import type { Explanation } from '../../runtime/errors';
import { access, showKey } from '../../support/print';
import type { Key } from '../../support/reflection';
import { commas, oneLine } from '../../support/text';
import { exampleOfOption } from './examples';
import type { Explanations } from './explanation';

/** The way to offer a member to types that cannot be given it. */
function staticForm({ provides }: Pick<Trait, 'provides'>, key: Key): string {
  return provides.includes(key)
    ? `@provided static ${oneLine(key)}(self: Self) {…}`
    : `@required static ${oneLine(key)}: (self: Self) => Result`;
}

function namesOf(traits: readonly Trait[]): string {
  const names = traits.map(({ name }) => name).sort();
  return `${commas(names.slice(0, -1))} and ${names.at(-1)}`;
}

const OPEN_KINDS = {
  with: ['a composite', 'for a sub-trait, write extends in place of with, or '],
  when: ['a rule', ''],
  structural: ['structural', ''],
  otherwise: ['a last resort', ''],
  arity: ['a relation', ''],
};

export type OpenOption = keyof typeof OPEN_KINDS;

const IN_THE_CLASS = 'move the decorator or the call that sets it to the class';

/** What would tie a copied field to the temporary object that it was made on. */
export type Capture =
  'function' | 'this' | 'accessor' | 'record of this' | "base's field" | 'changed in place';

const CAPTURES: Record<Capture, Explanation> = {
  function: [
    'holds a function, which could see a temporary object as this',
    'make it a method that is not bound',
  ],
  this: ['holds this, which is a temporary object', 'make it a getter'],
  accessor: ['is an accessor that was put on a temporary object', IN_THE_CLASS],
  'record of this': ['was set by other code, and refers to a temporary object', IN_THE_CLASS],
  'changed in place': [
    "is changed in place on a temporary object, and the base's own value would not get that change",
    "make the change in the class's constructor",
  ],
  "base's field": [
    "was set by other code on a temporary object, and would replace the base's",
    IN_THE_CLASS,
  ],
};

/** A real superclass can hold anything. */
function asBase(name: string, isObject?: boolean): string {
  return isObject ? `use a class that extends ${name}` : `put ${name} first: mixin(${name}, …)`;
}

export const MEMBER_MISUSES = {
  'bad abstract members': () => [
    'the option abstractMembers of @trait needs the names of members, each once',
    `write ${exampleOfOption('abstractMembers')}`,
  ],
  'abstract member with a body': (type: Type, key: Key) => [
    `${type} lists ${oneLine(key)} in abstractMembers, but gives it a body`,
    'remove the body, or take it off the list',
  ],
  'open trait with methods': (type: Type, option: OpenOption, owner: Trait) => {
    const [kind, otherWay] = OPEN_KINDS[option];
    const [key] = [...owner.provides, ...owner.abstractMembers];
    return [
      `${type} cannot be ${kind}: it would hold of values that lack the instance member ${oneLine(key)} of ${owner.name}`,
      `${otherWay}make the member static: ${staticForm(owner, key)}`,
    ];
  },
  'lacks members': (pattern: Pattern, trait: Trait, keys: readonly Key[]) => {
    const { name } = trait;
    const isType = pattern.kind === 'type';
    const way = keys.some((key) => trait.provides.includes(key))
      ? `write class ${pattern} extends mixin(Base, ${name})`
      : 'define what it lacks';
    return [
      `${isType ? pattern : `what matches ${pattern}`} cannot have ${trait.positive}: it ${isType ? 'lacks' : 'may lack'} the instance ${keys[1] ? 'members' : 'member'} ${commas(keys.map(oneLine))}`,
      `${isType && !isOfPlatform(pattern) ? `if the class is yours, ${way}; otherwise ` : ''}` +
        `wrap each value with reify(${name}, { … }), or make the members static: ${staticForm(trait, keys[0])}`,
    ];
  },
  'opt out': (type: Type, side: Side, kept: Assignment) => [
    `${type} cannot be ${side}: it inherits the members of ${kept.side}${side === kept.side.opposite ? '' : `, which needs ${side.opposite}`}`,
    `give ${kept.side} only to the subclasses that have it, with mixin or @assign, or make its members static`,
  ],
  'fields without mixin': (type: Type, { name }: Trait, key: Key | undefined) => [
    `a decorator cannot give ${type} the trait ${name}, which has ${key === undefined ? 'a constructor that throws' : `the field ${oneLine(key)}`}`,
    `write class ${type} extends mixin(Base, ${name}), with Object if it has no base, or make the field abstract and declare it in ${type}`,
  ],
  'private member in trait': ({ name }: Trait, member: string, isObject?: boolean) => [
    `${name} has the private member ${oneLine(member)}, which only its own subclasses can have`,
    `make it a plain member, with TypeScript's private if you like, or ${asBase(name, isObject)}`,
  ],
  'field bound to the trait': ({ name }: Trait, key: Key, capture: Capture, isObject: boolean) => {
    const [problem, remedy] = CAPTURES[capture];
    return [
      `the field ${oneLine(key)} of ${name} ${problem}`,
      `${remedy}, or ${asBase(name, isObject)}`,
    ];
  },
  'conflicting members': (
    owner: Type,
    key: Key,
    providers: readonly Trait[],
    isMethod: boolean,
  ) => [
    `${namesOf(providers)} ${providers[2] ? 'all' : 'both'} provide ${oneLine(key)}, and ${owner} does not define it`,
    `define ${oneLine(key)} in ${owner}${isMethod ? `, which can call ${providers[0].name}.prototype${access(key)}.call(this)` : ''}; if they mean different things, rename one`,
  ],
  'members left out': ({ name }: Trait, names: readonly string[], near: string | undefined) => [
    `reify(${name}, …) lacks ${commas(names)}`,
    near
      ? `rename ${oneLine(near)} to ${names[0]}`
      : `add ${commas(names.map((one) => `${one}(…) {…}`))}`,
  ],
  'member left blank': ({ name }: Trait, key: Key) => [
    `reify(${name}, …) is given undefined for the abstract member ${oneLine(key)}`,
    `give it a value or, for a field that may be undefined, a getter: get ${showKey(key)}() { return undefined; }`,
  ],
  'class among traits': (type: Type) => [
    `mixin takes one class, first, and then traits, but ${type} is no trait`,
    `write mixin(${type}, …traits)${isOfPlatform(type) ? '' : `, or add @trait to ${type}`}`,
  ],
  'instance as members': ({ name }: Trait, type: Type) => [
    `reify(${name}, …) needs an object literal, but got an instance of ${type}`,
    'forward to it: { name: (…args) => instance.name(…args) }',
  ],
  'negative object': (side: Side) => [
    `reify cannot make an object for ${side}`,
    `write reify(${side.definition.name}, { … })`,
  ],
} satisfies Explanations;
