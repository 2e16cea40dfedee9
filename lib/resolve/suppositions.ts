// Asks the resolver one question for each kind of value that some partly known arguments could be.
import { isFormula } from '../model/anatomy';
import { ANY, type Pattern } from '../model/pattern';
import { FUNCTION } from '../model/type';
import { argumentAt, type Argument } from './argument';
import { isSatisfiable, type Claim } from './entailment';
import { isUntyped } from './known';
import { matches } from './matches';

/** Enough for a function with a hundred tags, on a value whose tag is not known. */
const MOST_GUESSES = 20_000;

/** Whether the argument's class or value leaves the pattern open. The resolver answers all others. */
export function isOpen(pattern: Pattern, argument: Argument, args: readonly Argument[]): boolean {
  if (isFormula(pattern)) return false;
  switch (pattern.kind) {
    case 'literal':
    case 'record':
      return !('value' in argument);
    case 'tested':
      return true;
    case 'Where':
      return matches(pattern.parts[0], [argument]);
    case 'Of':
      return pattern.parts[1] !== ANY && matches(pattern.parts[0], [argument]);
    case 'ClassOf':
      return isUntyped(argument) || (argument.type === FUNCTION && !argument.instances);
    case 'on':
      return pattern.positions.some((position) => isUntyped(argumentAt(args, position)));
    case 'side':
      return pattern.definition.arity === 1 && isUntyped(argument);
    default:
      return isUntyped(argument);
  }
}

/** Answers an open question in keeping with `claims`, and adds to them. `choose` is asked if both answers are possible. */
export function guess(
  claims: Claim[],
  pattern: Pattern,
  slots: readonly string[],
  choose: () => boolean,
): boolean {
  const can = (truth: boolean): boolean => isSatisfiable([...claims, [pattern, slots, truth]]);
  if (!can(true)) return false;
  if (!can(false)) return true;
  const answer = choose();
  claims.push([pattern, slots, answer]);
  return answer;
}

/**
 * Yields the arguments once for each way that the resolver's open questions can be answered, as
 * they are asked between one yield and the next. It yields nothing more after `undefined`, which
 * means that there are too many.
 */
export function* suppositions(given: readonly Argument[]): Generator<Argument[] | undefined> {
  const slots = given.map((_, position) => `${position}`);
  const scripts: boolean[][] = [[]];
  let guesses = 0;
  for (let script; (script = scripts.pop());) {
    if (guesses > MOST_GUESSES) return yield undefined;
    const answers = script;
    const claims = given.map(({ known }, position): Claim => [known!, [slots[position]], true]);
    let asked = 0;
    const choose = (): boolean => {
      if (asked === answers.length) {
        scripts.push([...answers, false]);
        answers.push(true);
      }
      return answers[asked++];
    };
    const args = given.map((argument, position): Argument => ({
      ...argument,
      suppose(pattern) {
        if (!isOpen(pattern, args[position], args)) return undefined;
        guesses++;
        return guess(claims, pattern, 'positions' in pattern ? slots : [slots[position]], choose);
      },
    }));
    yield args;
  }
}
