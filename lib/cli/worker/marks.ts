// What the marks that the command put in the source have reported.
import type { AnyClass, TypeLike } from 'binary-traits';
import type { Origin } from '../outcome';
import { authors } from './authors';
import { showType } from './classes';

class Marks {
  /** By mark: the values that it was reached with. A class in a function has one for each call. */
  readonly values = new Map<number, unknown[]>();
  private readonly byValue = new Map<unknown, number>();

  readonly reach = (mark: number, ...value: [unknown?]): void => {
    if (!this.values.get(mark)?.push(...value)) this.values.set(mark, value);
    if (value.length > 0) authors.note(value[0]);
    if (value.length > 0 && !this.byValue.has(value[0])) this.byValue.set(value[0], mark);
  };

  markOf(value: unknown): number | undefined {
    return this.byValue.get(value);
  }

  originOf(type: TypeLike | AnyClass): Origin {
    return { name: showType(type), mark: this.byValue.get(type) };
  }
}

export const marks = new Marks();
