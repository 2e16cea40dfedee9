import { TraitError } from 'binary-traits';

/** What `action` returns or, if it throws a `TraitError`, what `onError` makes of that: by default its code. */
export function outcomeOf(action, onError = (error) => error.code) {
  try {
    return action();
  } catch (error) {
    if (error instanceof TraitError) return onError(error);
    throw error;
  }
}
