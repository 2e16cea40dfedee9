import { hasTrait, type Self } from 'binary-traits';

// Only the classes are here, so that the derivers can name them: install.ts declares them.

/** Equality by value. Derive it, or write `equals(other: unknown): boolean`. */
export abstract class Eq {
  /** Whether two values are equal. Values of different classes are not. */
  declare static equals: (self: Self, other: unknown) => boolean;

  /** Law: a value equals itself. */
  static reflexive(a: Self): boolean {
    return Eq.equals(a, a);
  }

  /** Law: the order of the arguments is irrelevant. */
  static symmetric(a: Self, b: Self): boolean {
    return Eq.equals(a, b) === Eq.equals(b, a);
  }

  /** Law: values that equal a third equal each other. */
  static transitive(a: Self, b: Self, c: Self): boolean {
    return !(Eq.equals(a, b) && Eq.equals(b, c)) || Eq.equals(a, c);
  }
}

/** Hashing that agrees with `Eq`. Derive it, or write `hash(): number`. */
export abstract class Hash extends Eq {
  /** A number that equal values share. It differs from process to process: never store it. */
  declare static hash: (self: Self) => number;

  /** Law: equal values have one hash. */
  static equalValuesHashAlike(a: Self, b: Self): boolean {
    return !Eq.equals(a, b) || Hash.hash(a) === Hash.hash(b);
  }
}

/** A total order that agrees with `Eq`. Derive it, or write `compare(other: this): number`. */
export abstract class Ord extends Eq {
  /**
   * Negative if `self` comes first, positive if `other` does, and 0 if they are equal.
   * @example versions.sort(Ord.compare);
   */
  declare static compare: <T extends Self>(self: T, other: T) => number;

  /** Law: values compare as 0 exactly when they are equal. */
  static zeroWhenEqual(a: Self, b: Self): boolean {
    return (Ord.compare(a, b) === 0) === Eq.equals(a, b);
  }

  /** Law: swapping the arguments flips the sign. */
  static antisymmetric(a: Self, b: Self): boolean {
    return Math.sign(Ord.compare(a, b)) === -Math.sign(Ord.compare(b, a));
  }

  /** Law: what comes before a value comes before all that follow it. */
  static transitiveOrder(a: Self, b: Self, c: Self): boolean {
    return !(Ord.compare(a, b) <= 0 && Ord.compare(b, c) <= 0) || Ord.compare(a, c) <= 0;
  }
}

/** Text for people to read. Derive it, or write `show(): string`. */
export abstract class Show {
  /** The value on one line, as in `Point { x: 1, y: 2 }`. */
  declare static show: (self: Self) => string;

  /** Law: showing a value twice gives the same text. */
  static repeatable(a: Self): boolean {
    return Show.show(a) === Show.show(a);
  }
}

/** Deep copying. Derive it, or write `clone(): this`. */
export abstract class Clone {
  /** A deep copy, which keeps the original's cycles and shared references. */
  declare static clone: <T extends Self>(self: T) => T;

  /** Law: a copy equals its original, where that has `Eq`. */
  static equalsOriginal(a: Self): boolean {
    return !hasTrait(a, Eq) || Eq.equals(a, Clone.clone(a));
  }
}
