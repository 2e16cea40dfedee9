import { implement, registryOf } from 'binary-traits';
import { RUNTIME_MESSAGES } from '../../lib/runtime/errors';
import { followHelp } from '../support/help';
import { newTrait } from '../support/traits';

const yes = () => true;
const reloadable = () => implement(Label, Date, { label: yes });
let Label;

followHelp(
  {
    'loaded twice': [
      [
        'start with registryOf().dispose()',
        () => {
          Label = newTrait({}, 'label');
          reloadable();
          reloadable();
        },
        () => {
          registryOf().dispose();
          reloadable();
          return Label.label(new Date());
        },
      ],
    ],
  },
  Object.keys(RUNTIME_MESSAGES),
);
