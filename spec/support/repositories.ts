import { trait } from 'binary-traits';

/** Declares a fresh set of the traits with methods that most specs of them start from. */
export function repositories() {
  @trait({ abstractMembers: ['all'] }) // <Repo>
  abstract class Repo {
    abstract all();

    first() {
      return this.all()[0];
    }

    get size() {
      return this.all().length;
    }

    *[Symbol.iterator]() {
      yield* this.all();
    }
  }

  @trait() // <Audited>
  abstract class Audited {
    edits = 0;
    log = [];

    touch() {
      return ++this.edits;
    }
  }

  @trait() // <Walk>
  abstract class Walk {
    move() {
      return 'walks';
    }
  }

  @trait() // <Sail>
  abstract class Sail {
    move() {
      return 'sails';
    }
  }

  class Service {
    static kind = 'service';

    constructor(public rows = []) {}

    first() {
      return 'inherited';
    }
  }

  return { Repo, Audited, Walk, Sail, Service };
}
