import { Can, implement, required, trait } from 'binary-traits';
import { MODEL_MESSAGES } from '../../lib/model/messages';
import { accepted, followHelp } from '../support/help';

const yes = () => true;

followHelp(
  {
    positions: [
      [
        '.on(0, 1)',
        ({ Pair }) => Can(Pair).on(0),
        ({ Pair }) => accepted(() => Can(Pair).on(0, 1)),
      ],
    ],
    'no trait': [
      [
        'add @trait to Blank',
        ({ Blank }) => {
          required(Blank, 'run');
          Blank.run(1);
        },
        ({ Blank }) => {
          implement(trait(Blank), Number, { run: yes });
          return Blank.run(1);
        },
      ],
    ],
  },
  Object.keys(MODEL_MESSAGES),
);
