import { Self } from 'binary-traits';
import { sharedClass } from '../../state';
import { declareStandard } from '../fields/standard';
import { showAny, showPlans } from './showing';

/** Text for people to read. Derive it, or write `show(): string`. */
@sharedClass('Show')
export abstract class Show {
  /** The value on one line, as in `Point { x: 1, y: 2 }`. */
  declare static show: (self: Self) => string;

  /** Law: showing a value twice gives the same text. */
  static repeatable(a: Self): boolean {
    return Show.show(a) === Show.show(a);
  }
}

declareStandard({
  trait: Show,
  purpose: 'Has a text for people to read',
  contract: ['show', { args: [Self], returns: String }],
  laws: ['repeatable'],
  planner: showPlans,
  // What is hidden is only left out of the text.
  toleratesHiddenState: true,
  bodyFor: () => (self) => showAny(self),
});
