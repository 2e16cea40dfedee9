// These take printable objects, and not the model's own types, which import this file.
import { developmentOnly } from '../runtime/development';
import { invalid } from '../runtime/errors';
import { type TraitError } from '../runtime/trait-error';
import { commas } from '../support/text';

export const MODEL_MESSAGES = {
  positions: (side: object, arity: number) =>
    `write ${side}.on(${commas([...Array(arity).keys()])})`,
  'no trait': (type: object) => `add @trait to ${type}`,
};

const say = developmentOnly(MODEL_MESSAGES);

export function badPositions(side: object, name: string, arity: number): TraitError {
  return invalid(
    `${name} has arity ${arity}, so .on(…) needs ${arity} whole number(s) from 0 up`,
    say('positions', side, arity),
  );
}

export function contractWithoutTrait(owner: object, name: string): TraitError {
  return invalid(
    `${owner}.${name} is a contract, but ${owner} is no trait`,
    say('no trait', owner),
  );
}
