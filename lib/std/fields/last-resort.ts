import { hasTrait } from 'binary-traits';
import { classesOf, nativeNameOf } from '../../support/reflection';
import { baseOf } from './bases';
import type { Layout } from './layout';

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

/** A subclass's getter may read a `WeakMap`, which is what older compilers make of a private field. */
export function mayHideState(blank: object, { base, hasFields }: Layout): boolean {
  const subclasses = classesOf(blank).filter(
    (owner) => !nativeNameOf(owner) && owner !== base?.type,
  );
  return (
    hasFields &&
    subclasses.some(({ prototype }) =>
      Object.entries(Object.getOwnPropertyDescriptors(prototype)).some(
        ([key, { get }]) => get && key !== 'name',
      ),
    )
  );
}
