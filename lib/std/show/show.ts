import { Self } from 'binary-traits';
import { sharedClass } from '../../runtime/shared';
import { declareStandard } from '../fields/standard';
import { showAny, showPlans } from './showing';

/**
 * The trait for showing a value as text for people. Derive it, or assign it and write
 * `show(): string`.
 *
 * @example
 * ```@derive(Show) class Cell { constructor(readonly row: number) {} }```
 *
 * ```Show.show(new Cell(1)); // 'Cell { row: 1 }'```
 */
@sharedClass('Show')
export abstract class Show {
  /**
   * The value as text, on one line.
   *
   * @example Show.show([new Point(1, 2)]); // '[Point { x: 1, y: 2 }]'
   */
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
