import { Printable } from '../support/text';

/** A value whose insides are no one's business: JSON, and Jest's reports, show its string form. */
export abstract class Opaque extends Printable {
  toJSON(): string {
    return this.toString();
  }
}
