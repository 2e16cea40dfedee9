import { assertConforms, assign, check, implement } from 'binary-traits';
import { INSPECT_MESSAGES } from '../../lib/inspect/messages';
import { followHelp } from '../support/help';

followHelp(
  {
    stubs: [
      [
        'add @implement(Fly) fly(arg1: number): string {',
        ({ Fly, Dog }) => assertConforms(assign(Fly)(Dog)),
        ({ Fly }) => {
          @assign(Fly)
          class Dog {
            @implement(Fly) fly(_arg1: number): string {
              throw new Error('not implemented');
            }
          }
          return assertConforms(Dog).ok;
        },
      ],
    ],
    'no relation': [
      [
        'call check on each type',
        ({ Duck, Dog }) => check([Duck, Dog]),
        ({ Duck, Dog }) => check(Duck).ok && check(Dog).ok,
      ],
    ],
  },
  Object.keys(INSPECT_MESSAGES),
);
