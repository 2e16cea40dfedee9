import { shared } from '../runtime/shared';
import { Printable } from '../support/text';

abstract class Own extends Printable {
  toJSON(): string {
    return this.toString();
  }
}

/**
 * The base of every copy's patterns. Their insides are no one's business: JSON, and Jest's reports,
 * show their string form.
 */
export const Opaque: typeof Own = shared('Opaque', () => Own);
