import type { Signature } from '../../model/declarations';
import type { Pattern } from '../../model/pattern';
import { showSignature } from '../../model/signature';
import type { Type } from '../../model/type';
import type { Key } from '../../support/reflection';
import { oneLine } from '../../support/text';
import type { Explanations } from './explanation';

const VARIANT = "write variant('Circle', { kind: 'circle' })";

export const VALUE_MISUSES = {
  'empty record': (place: string) => [
    `${place} got {}, which is no pattern`,
    'if it is imported, look for an import cycle; otherwise write Object or PlainObject, or name a key',
  ],
  'null as pattern': (place: string) => [`${place} needs a pattern, but got null`, 'write Null'],
  'module as pattern': (place: string) => [
    `${place} got a whole module, which is no pattern`,
    'name one of its exports',
  ],
  'cyclic record': (place: string) => [
    `${place} got a record that holds itself`,
    'write Object where it repeats, or test the rest with Where',
  ],
  'test as pattern': (place: string, isSchema: boolean) => [
    `${place} needs a pattern, but got a ${isSchema ? 'schema' : 'function that is no class'}`,
    `wrap it: Where(${isSchema ? 'schema' : 'test'})`,
  ],
  'pattern as test': (pattern: Pattern) => [
    `Where needs a test, but got the pattern ${pattern}`,
    `write ${pattern} alone, or Where(${pattern}, test)`,
  ],
  'test before pattern': (pattern: Pattern) => [
    `Where got its test before the pattern ${pattern}`,
    `write Where(${pattern}, test)`,
  ],
  'guard with a pattern': (pattern: Pattern) => [
    `Where(${pattern}, test) is about one value, so it takes no positions`,
    `move ${pattern} into the list, and write Where(test).on(…)`,
  ],
  'value in ClassOf': (pattern: Pattern) => [
    `ClassOf(…) cannot take ${pattern}: a class has no instance to look at`,
    'to test the class itself, write Where(ClassOf(Object), test)',
  ],
  'bad variant': () => ['variant needs a name, and then a record', VARIANT],
  'variant of patterns': (name: string, key: Key, part: Pattern) => [
    `the variant ${name} has ${part} under ${oneLine(key)}, but its record can hold only literals`,
    `remove ${oneLine(key)}; a method can add it: AllOf(${name}, { … })`,
  ],
  'variant declared twice': (name: string, first: Type) => [
    name === `${first}`
      ? `the variant ${name} is declared twice, as ${first.variant}`
      : `the variants ${name} and ${first} have one record, ${first.variant}`,
    `use the first in both places, or add a key that tells them apart`,
  ],
  'unknown method': (name: string, signature: Signature) => [
    `${name}.prefer names ${showSignature(signature)}, but ${name} has no such method`,
    'give each method the list of its when, and call prefer after both are added',
  ],
  'circular preference': (name: string, winner: Signature, loser: Signature) => [
    `preferring ${name}${showSignature(winner)} to ${name}${showSignature(loser)} closes a circle`,
    'remove one of these',
  ],
} satisfies Explanations;
