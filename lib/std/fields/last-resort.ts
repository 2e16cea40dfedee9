import { hasTrait } from 'binary-traits';
import { baseOf } from './bases';

const answers = new WeakMap<object, boolean>();

/** Whether the standard traits know a type that no declaration of theirs may be about. */
export function isLeftToLastResort(prototype: object): boolean {
  let answer = answers.get(prototype);
  if (answer === undefined) {
    const blank: object = Object.create(prototype);
    answers.set(prototype, (answer = hasTrait(blank, Error) || !!baseOf(blank, undefined)));
  }
  return answer;
}
