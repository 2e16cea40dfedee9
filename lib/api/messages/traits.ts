import type { Assignment, Declared } from '../../model/declarations';
import type { Pattern } from '../../model/pattern';
import { isBuiltIn, type Type } from '../../model/type';
import type { Explanation } from '../../runtime/errors';
import { exampleOfDecorator, exampleOfOption } from './examples';
import type { Explanations } from './explanation';

function badOption(option: string, need: string): Explanation {
  return [`the option ${option} of @trait needs ${need}`, `write ${exampleOfOption(option)}`];
}

export const TRAIT_MISUSES = {
  'bad prefix': () => badOption('prefix', 'two different words'),
  'too few parts': () => badOption('with', 'two or more parts (for one, use extends)'),
  'bad arity': () => badOption('arity', 'a whole number from 1 up'),
  'misplaced otherwise': () => [
    'the option otherwise of @trait cannot go on a relation or a composite',
    'remove it',
  ],
  'part of another arity': (place: string, part: Pattern, arity: number) => [
    `${place} has ${part}, which does not fit a trait of arity ${arity}`,
    `set the arity, or apply the side to positions from 0 to ${arity - 1} with .on(…)`,
  ],
  'trait declared twice': (type: Type) => [`${type} is declared a trait twice`, 'remove one'],
  'assigned class as trait': (type: Type, { side, location }: Assignment) => [
    `${type} cannot be a trait: it was assigned ${side} at ${location}`,
    `for a sub-trait, write @trait({ extends: [${side}] }) in place of that`,
  ],
  'fixed class as trait': (type: Type) => [
    `${type} cannot be a trait: it is ${isBuiltIn(type) ? 'built in' : 'frozen'}`,
    `declare a class of your own, and call assignTo(${type}, …) with it`,
  ],
  'used class as trait': (type: Type, { location }: Declared) => [
    `${type} cannot become a trait: ${location} already took it for a plain class`,
    "make that declaration after the trait's, outside its class",
  ],
  'member declared twice': (owner: Type, name: string) => [
    `${owner}.${name} is declared twice`,
    'remove one',
  ],
  'bad side': (decorator: string) => [
    `the option side of @${decorator} is neither Can nor Cannot`,
    'write side: Cannot, with no argument',
  ],
  'no Self': (decorator: string) => [
    `the option args of @${decorator} has no Self`,
    `write ${exampleOfOption('args')}`,
  ],
  'wrong count of Self': (name: string, count: number, arity: number) => [
    `${name} has ${count} Self in its args, but its relation has arity ${arity}`,
    'write one Self for each type of the relation',
  ],
  'no body': (owner: Type, name: string) => [
    `${owner}.${name} is @provided, but has no body`,
    'give it one, or mark it @required',
  ],
  'needless body': (owner: Type, name: string) => [
    `${owner}.${name} is @required, but has a body`,
    `mark it @provided, or write @required static ${name}: (self: Self) => Result`,
  ],
  'law with options': () => ['@law takes no options', `write ${exampleOfDecorator('law')}`],
} satisfies Explanations;
