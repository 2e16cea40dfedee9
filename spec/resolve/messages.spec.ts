import { assign, assignTo, contentsOf, hasTrait, implement, Not, Null, Of } from 'binary-traits';
import { traitOf, traitsOf, Undefined, variant } from 'binary-traits';
import { RESOLVE_MESSAGES } from '../../lib/resolve/messages';
import { followHelp } from '../support/help';
import { newTrait } from '../support/traits';

const yes = () => true;
const has = (Class, side) => hasTrait(new Class(), side);

followHelp(
  {
    'circular rule': [
      [
        'only about other traits',
        () => {
          const Odd = newTrait({ when: (type) => traitsOf(type).length > 0 });
          hasTrait(1, Odd);
        },
        ({ Swim, Duck }) =>
          hasTrait(new Duck(), newTrait({ when: (type) => traitOf(Swim, type).positive })),
      ],
    ],
    'failed rule': [
      [
        'Null, Undefined and PlainObject included',
        () => hasTrait(null, newTrait({ when: (type) => type.name.length > 0 })),
        () => hasTrait(null, newTrait({ when: (type) => type === Null || type.name.length > 0 })),
      ],
    ],
    'async rule': [
      [
        'return true or false',
        () => hasTrait(1, newTrait({ when: async () => true })),
        () => hasTrait(1, newTrait({ when: yes })),
      ],
    ],
    'disagreeing variants': [
      [
        'a variant whose record has the keys of both',
        ({ Swim }) => {
          assignTo(variant('A', { a: 1 }), Swim);
          assignTo(variant('B', { b: 1 }), Not(Swim));
          hasTrait({ a: 1, b: 1 }, Swim);
        },
        ({ Swim }) => {
          assignTo(variant('AB', { a: 1, b: 1 }), Swim);
          return hasTrait({ a: 1, b: 1 }, Swim);
        },
      ],
    ],
    contents: [
      [
        'contentsOf(Dog, (container) => [container.value])',
        ({ Dog }) => hasTrait(new Dog(), Of(Dog, Number)),
        ({ Dog }) => {
          contentsOf(Dog, (container) => [container.value]);
          return hasTrait(new Dog(), Of(Dog, Undefined));
        },
      ],
    ],
    'real container': [
      [
        'pass the Map itself',
        () => hasTrait(new Proxy(new Map(), {}), Of(Map, Number)),
        () => hasTrait(new Map(), Of(Map, Number)),
      ],
    ],
    'negative cycle': [
      [
        'assign the trait to the types directly',
        ({ Swim }) => implement(Swim, Not(Swim), {}),
        ({ Swim, Dog }) => has(assign(Swim)(Dog), Swim),
      ],
    ],
  },
  Object.keys(RESOLVE_MESSAGES),
);
