import { ambiguities, Any, assign, assignTo, Can, Cannot, check } from 'binary-traits';
import { dispatchTable, explain, hasTrait, implement, Null, PlainObject } from 'binary-traits';
import { provided, registryOf, required, Self, trait, traitfn } from 'binary-traits';
import { traitOf, Undefined } from 'binary-traits';
import { expectColdAndHot, failureOf, loggedBy, placeless, text } from '../support/observe';

// A rule is asked of every type, so one spec's rules would otherwise reach the next.
afterEach(() => registryOf(__filename).dispose());

function errors() {
  @trait({ when: (type) => typeof type === 'function' && type.name.endsWith('Error') })
  abstract class Fail {}
  class DiskError {}
  class Disk {}
  return { Fail, DiskError, Disk, log: traitfn<(value: unknown) => string>('log') };
}

describe('rule traits', () => {
  test('the rule gives the side of a type with no assignment', () => {
    const { Fail, DiskError, Disk } = errors();
    expect(traitOf(Fail, DiskError)).toBe(Can(Fail));
    expect(traitOf(Fail, Disk)).toBe(Cannot(Fail));
    expect(new RangeError() instanceof Fail).toBe(true);
  });

  test('it receives the class, or Null, Undefined or PlainObject, once for each type', () => {
    const asked: unknown[] = [];
    @trait({ when: (type) => asked.push(type) > 0 })
    abstract class Seen {}
    const values = [new Date(), 1, 1n, null, undefined, {}];
    for (const value of [...values, ...values]) hasTrait(value, Seen);
    expect(asked).toEqual([Date, Number, BigInt, Null, Undefined, PlainObject]);
  });

  test('assignments are exceptions either way, and subclasses inherit them', () => {
    const { Fail, DiskError, Disk, log } = errors();
    class FullDiskError extends DiskError {}
    log.when([Fail], () => 'error').when([Any], () => 'info');
    expectColdAndHot([() => log(new FullDiskError()), 'error'], [() => log(new Disk()), 'info']);
    assignTo(DiskError, Cannot(Fail));
    assignTo(Disk, Can(Fail));
    expectColdAndHot([() => log(new FullDiskError()), 'info'], [() => log(new Disk()), 'error']);
  });

  test('a blanket comes before the rule', () => {
    const { Fail, Disk } = errors();
    @trait
    abstract class Worn {}
    assignTo(Disk, Worn);
    implement(Fail, Worn, {});
    expect(traitOf(Fail, Disk)).toBe(Can(Fail));
  });

  test('a rule may ask about other traits, and follows their later assignments', () => {
    const { Fail, DiskError } = errors();
    @trait
    abstract class Retry {}
    @trait({ when: (type) => traitOf(Fail, type).positive && !traitOf(Retry, type).positive })
    abstract class Fatal {}
    expectColdAndHot([() => hasTrait(new DiskError(), Fatal), true]);
    assignTo(DiskError, Retry);
    expectColdAndHot([() => hasTrait(new DiskError(), Fatal), false]);
  });

  test('a sub-trait with a rule holds only where its super-trait does', () => {
    const { Fail, DiskError, Disk } = errors();
    @trait({ when: () => true })
    abstract class Crash extends Fail {}
    expect(traitOf(Crash, DiskError)).toBe(Can(Crash));
    expect(traitOf(Crash, Disk)).toBe(Cannot(Crash));
  });

  test('a rule that throws is named, with its error as the cause', () => {
    const cause = new Error('no schema');
    @trait({
      when: () => {
        throw cause;
      },
    })
    abstract class Valid {}
    expect(() => hasTrait(1, Valid)).toThrow(expect.objectContaining({ cause }));
    expect(failureOf(() => hasTrait(1, Valid))).toBe(text`
      TraitError [invalid-declaration]: the rule of Valid (@), asked of Number, threw: no schema
        help: a rule is asked of every type, Null, Undefined and PlainObject included`);
  });

  test('a rule that asks about itself, even through another, is an error', () => {
    @trait({ when: (type): boolean => traitOf(Egg, type).positive })
    abstract class Hen {}
    @trait({ when: (type): boolean => traitOf(Hen, type).positive })
    abstract class Egg {}
    expect(failureOf(() => traitOf(Hen, Date))).toBe(text`
      TraitError [invalid-declaration]: the rule of Hen (@), asked of Date, asks about itself
        help: let a rule ask only about other traits`);
    assignTo(Date, Egg);
    expect(traitOf(Hen, Date)).toBe(Can(Hen));
  });

  test('an async rule is refused', () => {
    @trait({ when: (async () => false) as never })
    abstract class Remote {}
    expect(failureOf(() => traitOf(Remote, Date))).toBe(text`
      TraitError [invalid-declaration]: the rule of Remote (@), asked of Date, returned a promise
        help: return true or false`);
  });

  test('a class beats a rule that it satisfies, and two rules tie', () => {
    const { Fail, DiskError, log } = errors();
    @trait({ when: (type) => type === DiskError })
    abstract class Local {}
    log.when([Fail], () => 'error').when([Local], () => 'local');
    expect(failureOf(() => log(new DiskError()))).toBe(text`
      TraitError [ambiguous]: log(DiskError) is ambiguous
        candidates:
          log(Can(Fail))    @
          log(Can(Local))   @
        help: add log.when([AllOf(Can(Fail), Can(Local))], …)`);
    assignTo(DiskError, Fail);
    expect(ambiguities(log)).toMatchObject([{ severity: 'error', types: ['DiskError'] }]);
    log.when([DiskError], () => 'disk');
    expectColdAndHot([() => log(new DiskError()), 'disk'], [() => log(new Error()), 'error']);
    expect(ambiguities(log)).toMatchObject([{ severity: 'warning' }]);
  });

  test('check demands the contracts of a trait that a rule gave', () => {
    class Disk {}
    @trait({ when: (type) => type === Disk })
    abstract class Mount {
      @required static mount: (self: Self) => void;
    }
    expect(check(Disk).misses).toMatchObject([{ contract: { trait: Mount, name: 'mount' } }]);
    expect(check(Date).ok).toBe(true);
  });

  test('reports show the rule and its verdicts', () => {
    const { Fail, DiskError, Disk, log } = errors();
    const isShort = (type: unknown) => type === Disk;
    expect(loggedBy(() => trait({ when: isShort })(class Short {}))).toBe(text`
      ┌ Info: Generated code
      │   code =
      │    isTrait(Short) = true
      │    traitOf(Short, Any) = Can(Short) if isShort(type)
      └ @ @`);
    log.when([Fail], () => 'error').when([DiskError], () => 'disk');
    expect(placeless(explain(log, TypeError))).toBe(text`
      log(TypeError) selects (Can(Fail))
        log(Can(Fail))     @   wins
        log(✗ DiskError)   @   does not match`);
    expect(placeless(dispatchTable(log))).toBe(text`
      log
       argument 1   Fail     method
       DiskError    Can      (DiskError)   @
       otherwise             no-method`);
  });
});

function resources() {
  @trait({ structural: true })
  abstract class Stream {
    @required static read: (self: Self) => string;
    @required static close: (self: Self) => void;
    @provided static peek(self: Self): string {
      return Stream.read(self)[0];
    }
  }
  class Book {
    read() {
      return 'text';
    }
  }
  class File extends Book {
    close() {}
  }
  return { Stream, Book, File };
}

describe('structural traits', () => {
  test('a type has one when it has every required method, inherited ones included', () => {
    const { Stream, Book, File } = resources();
    expectColdAndHot(
      [() => hasTrait(new File(), Stream), true],
      [() => hasTrait(new Book(), Stream), false],
      [() => hasTrait(null, Stream), false],
      [() => Stream.peek(new File()), 't'],
      [() => Stream.read(new Book()), 'missing-trait'],
    );
    expect(check(File).implemented.map(({ name }) => name)).toEqual(['read', 'close', 'peek']);
  });

  test('a type that only looks the part can opt out', () => {
    const { Stream, File } = resources();
    @assign(Cannot(Stream))
    class Shop extends File {}
    expect(new Shop() instanceof Stream).toBe(false);
  });

  test("a getter, an instance's own function and Object's methods do not count", () => {
    const { Stream, Book } = resources();
    @trait({ structural: true })
    abstract class Print {
      @required static toLocaleString: (self: Self) => string;
    }
    class Door extends Book {
      get close(): never {
        throw new Error('The getter ran.');
      }
    }
    expect(hasTrait(new Door(), Stream)).toBe(false);
    expect(hasTrait({ read() {}, close() {} }, Stream)).toBe(false);
    expect([hasTrait(new Book(), Print), hasTrait(1, Print)]).toEqual([false, true]);
  });

  test('a method implemented under another name counts', () => {
    const { Stream, Book } = resources();
    class Diary extends Book {
      @implement(Stream.close) lock() {}
    }
    expect(hasTrait(new Diary(), Stream)).toBe(true);
  });

  test('the error for a near fit names the method that it lacks', () => {
    const { Stream, Book } = resources();
    expect(failureOf(() => Stream.read(new Book()))).toBe(text`
      TraitError [missing-trait]: Stream.read needs Can(Stream), which Book does not have
        help: give Book these methods: close`);
  });

  test('reports say that the structure decided', () => {
    let made!: ReturnType<typeof resources>;
    expect(loggedBy(() => (made = resources()))).toContain(
      'traitOf(Stream, Any) = Can(Stream) if it has each required method',
    );
    expect(placeless(explain(made.Stream.read, made.File))).toBe(text`
      Stream.read(File) selects Book.prototype.read
        File has Can(Stream) by its definition at @
        Book.prototype.read   by name   wins`);
  });
});
