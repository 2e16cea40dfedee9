import {
  AllOf,
  Any,
  ClassOf,
  hasTrait,
  Null,
  PlainObject,
  traitfn,
  variant,
  Where,
} from 'binary-traits';
import { z } from 'zod';
import { VALUE_MISUSES } from '../../../lib/api/messages/values';
import { accepted, followHelp } from '../../support/help';

const yes = () => true;
const overlapping = () =>
  traitfn('f')
    .when([{ a: 1 }], yes)
    .when([{ b: 1 }], String);

function looped() {
  const list = { head: 1 };
  return Object.assign(list, { next: list });
}

followHelp(
  {
    'empty record': [
      ['write Object or PlainObject', () => hasTrait({}, {}), () => hasTrait({}, PlainObject)],
    ],
    'null as pattern': [
      ['write Null', () => hasTrait({}, { a: null }), () => hasTrait({ a: null }, { a: Null })],
    ],
    'module as pattern': [
      [
        'name one of its exports',
        () => hasTrait(1, jest.requireActual('binary-traits')),
        () => hasTrait(1, jest.requireActual('binary-traits').Any),
      ],
    ],
    'cyclic record': [
      [
        'write Object where it repeats',
        () => hasTrait(1, looped()),
        () => hasTrait(looped(), { head: 1, next: Object }),
      ],
    ],
    'test as pattern': [
      ['Where(test)', () => hasTrait(1, yes), () => hasTrait(1, Where(yes))],
      ['Where(schema)', () => hasTrait(1, z.number()), () => hasTrait(1, Where(z.number()))],
    ],
    'pattern as test': [
      ['write Duck alone', ({ Duck }) => Where(Duck), ({ Duck }) => hasTrait(new Duck(), Duck)],
      ['write String alone', () => Where(String), () => hasTrait('', String)],
    ],
    'test before pattern': [
      [
        'write Where(Number, test)',
        () => Where(yes, Number),
        () => hasTrait(1, Where(Number, yes)),
      ],
    ],
    'guard with a pattern': [
      [
        'move Number into the list',
        () => Where(Number, yes).on(0),
        () => traitfn('f').when([Number], Where(yes).on(0), yes)(1),
      ],
    ],
    'value in ClassOf': [
      [
        'Where(ClassOf(Object), test)',
        () => ClassOf({ a: 1 }),
        ({ Duck }) =>
          hasTrait(
            Duck,
            Where(ClassOf(Object), ({ name }) => name === 'Duck'),
          ),
      ],
    ],
    'bad variant': [
      [
        "variant('Circle', { kind: 'circle' })",
        () => variant({ kind: 'circle' }),
        () => hasTrait({ kind: 'circle' }, variant('Circle', { kind: 'circle' })),
      ],
    ],
    'variant of patterns': [
      [
        'remove r; a method can add it: AllOf(Circle, { … })',
        () => variant('Circle', { kind: 'circle', r: Number }),
        () =>
          hasTrait(
            { kind: 'circle', r: 1 },
            AllOf(variant('Circle', { kind: 'circle' }), { r: Number }),
          ),
      ],
    ],
    'variant declared twice': [
      [
        'add a key that tells them apart',
        () => [variant('A', { a: 1 }), variant('B', { a: 1 })],
        () => accepted(() => variant('B', { a: 1, b: 1 })),
      ],
    ],
    'unknown method': [
      [
        'give each method the list of its when',
        () => overlapping().prefer([{ a: 1 }], [Any]),
        () => overlapping().prefer([{ a: 1 }], [{ b: 1 }])({ a: 1, b: 1 }),
      ],
    ],
    'circular preference': [
      [
        'remove one of these',
        () =>
          overlapping()
            .prefer([{ a: 1 }], [{ b: 1 }])
            .prefer([{ b: 1 }], [{ a: 1 }]),
        () => overlapping().prefer([{ a: 1 }], [{ b: 1 }])({ a: 1, b: 1 }),
      ],
    ],
  },
  Object.keys(VALUE_MISUSES),
);
