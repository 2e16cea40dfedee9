import { ambiguities, Any, assign, assignTo, Can, check, ClassOf } from 'binary-traits';
import { dispatchTable, explain, hasMethod, hasTrait, implement, provided } from 'binary-traits';
import { required, Self, trait, traitfn, type SelfClass } from 'binary-traits';
import { expectColdAndHot, failureOf, loggedBy, placeless, text } from '../../support/observe';

function birds() {
  @trait
  abstract class Fly {}
  class Bird {}
  @assign(Fly)
  class Duck extends Bird {}
  class Kiwi extends Bird {}
  return { Fly, Bird, Duck, Kiwi, hatch: traitfn<(...types: unknown[]) => string>('hatch') };
}

describe('ClassOf', () => {
  test('it matches a class whose instances match, and never an instance', () => {
    const { Fly, Bird, Duck, Kiwi } = birds();
    const pattern = ClassOf(Fly);
    expectColdAndHot(
      [() => hasTrait(Duck, pattern), true],
      [() => hasTrait(Kiwi, pattern), false],
      [() => hasTrait(Bird, pattern), false],
      [() => hasTrait(new Duck(), pattern), false],
      [() => hasTrait(() => new Duck(), pattern), false],
    );
  });

  test('classes with one parent each select their own method', () => {
    const { Bird, Duck, Kiwi, hatch } = birds();
    hatch
      .when([Function], () => 'function')
      .when([ClassOf(Any)], () => 'class')
      .when([ClassOf(Object)], () => 'object')
      .when([ClassOf(Bird)], () => 'bird')
      .when([ClassOf(Duck)], () => 'duck')
      .when([ClassOf(Number)], () => 'number')
      .when([Duck], () => 'hatched already');
    expectColdAndHot(
      [() => hatch(Duck), 'duck'],
      [() => hatch(Kiwi), 'bird'],
      [() => hatch(Bird), 'bird'],
      [() => hatch(Date), 'object'],
      [() => hatch(Number), 'number'],
      [() => hatch(String), 'class'],
      [() => hatch(() => {}), 'function'],
      [() => hatch(new Duck()), 'hatched already'],
      [() => hatch(new Kiwi()), 'no-method'],
    );
    expect(ambiguities(hatch)).toEqual([]);
  });

  test('a class beats a trait that it has, and later assignments count', () => {
    const { Fly, Duck, Kiwi, hatch } = birds();
    hatch.when([ClassOf(Fly)], () => 'flier').when([ClassOf(Duck)], () => 'duck');
    expectColdAndHot([() => hatch(Duck), 'duck'], [() => hatch(Kiwi), 'no-method']);
    assignTo(Kiwi, Fly);
    expectColdAndHot([() => hatch(Duck), 'duck'], [() => hatch(Kiwi), 'flier']);
  });

  test('a tie is found on the class that hits it', () => {
    const { Fly, Bird, Duck, hatch } = birds();
    hatch.when([ClassOf(Fly)], () => 'flier').when([ClassOf(Bird)], () => 'bird');
    expect(ambiguities(hatch)).toMatchObject([{ severity: 'error', types: ['ClassOf(Duck)'] }]);
    expect(failureOf(() => hatch(Duck))).toBe(text`
      TraitError [ambiguous]: hatch(ClassOf(Duck)) is ambiguous
        candidates:
          hatch(ClassOf(Can(Fly)))   @
          hatch(ClassOf(Bird))       @
        help: add hatch.when([AllOf(ClassOf(Can(Fly)), ClassOf(Bird))], …)`);
  });

  test('an error names a class that was passed by mistake, though no method asks for one', () => {
    const { Duck, hatch } = birds();
    hatch.when([Duck], () => 'hatched already');
    expect(failureOf(() => hatch(Duck))).toBe(text`
      TraitError [no-method]: no method of hatch matches (ClassOf(Duck))
        closest candidates:
          hatch(✗ Duck)   @
        help: add hatch.when([ClassOf(Duck)], …)`);
  });

  test('reports tell a class from its instances', () => {
    const { Fly, Bird, Duck, Kiwi, hatch } = birds();
    expect(loggedBy(() => hatch.when([ClassOf(Fly)], () => 'flier'))).toContain(
      'hatch(ClassOf(Can(Fly))) = ',
    );
    hatch.when([Bird], () => 'hatched already');
    expect(hatch.methodFor(ClassOf(Duck))()).toBe('flier');
    expect(failureOf(() => hatch(Kiwi))).toBe(text`
      TraitError [no-method]: no method of hatch matches (ClassOf(Kiwi))
        closest candidates:
          hatch(✗ ClassOf(Can(Fly)))   @
          hatch(✗ Bird)                @
        help: add hatch.when([ClassOf(Kiwi)], …)`);
    expect(placeless(explain(hatch, ClassOf(Duck)))).toBe(text`
      hatch(ClassOf(Duck)) selects (ClassOf(Can(Fly)))
        hatch(ClassOf(Can(Fly)))   @   wins
        hatch(✗ Bird)              @   does not match`);
    expect(placeless(dispatchTable(hatch))).toBe(text`
      hatch
       argument 1      method
       ClassOf(Duck)   (ClassOf(Can(Fly)))   @
       Bird            (Bird)                @
       Duck            (Bird)                @
       otherwise       no-method`);
  });
});

function parsing() {
  @trait
  abstract class Parse {
    @required({ args: [ClassOf(Self), String] })
    static parse: <T extends Self>(type: SelfClass<T>, text: string) => T;

    @provided({ args: [ClassOf(Self)] })
    static blank<T extends Self>(type: SelfClass<T>): T {
      return Parse.parse(type, '');
    }
  }
  @assign(Can(Parse))
  class Word {
    constructor(readonly text: string) {}
    static parse(text: string): Word {
      return new this(text);
    }
  }
  return { Parse, Word };
}

describe('contracts on a class', () => {
  test('a static method implements one by name, with the class passed as this', () => {
    const { Parse, Word } = parsing();
    class Noun extends Word {}
    expectColdAndHot(
      [() => Parse.parse(Word, 'a').constructor.name, 'Word'],
      [() => Parse.parse(Noun, 'a').constructor.name, 'Noun'],
      [() => Parse.blank(Noun).text, ''],
      [() => Parse.parse(class Verb {}, 'a'), 'missing-trait'],
    );
    expect(hasMethod(Parse.parse, ClassOf(Noun))).toBe(true);
    expect(hasMethod(Parse.parse, Noun)).toBe(false);
  });

  test('@implement serves under another name, and an override takes effect', () => {
    const { Parse } = parsing();
    @assign(Parse)
    class Tag {
      kind = 'tag';
      @implement(Parse.parse) static read(): Tag {
        return new Tag();
      }
    }
    class Label extends Tag {
      static override read(): Tag {
        return { kind: 'label' };
      }
    }
    expectColdAndHot(
      [() => Parse.parse(Tag, '').kind, 'tag'],
      [() => Parse.parse(Label, '').kind, 'label'],
    );
  });

  test("an implementation from outside receives the class, and beats a built-in's static", () => {
    const { Parse } = parsing();
    implement(Parse, Number, { parse: (type, source) => type(source) });
    implement(Parse, BigInt, { parse: (type, source) => type(source) });
    implement(Parse, Date, { parse: (type, source) => new type(source) });
    expectColdAndHot(
      [() => Parse.parse(Number, '12'), 12],
      [() => Parse.parse(BigInt, '12'), 12n],
      [() => Parse.parse(Date, '1970-01-01'), new Date(0)],
    );
  });

  test('a further Self must be an instance of the class that implements it', () => {
    @trait
    abstract class Copy {
      @required({ args: [ClassOf(Self), Self] })
      static copy: (type: SelfClass, original: Self) => string;
    }
    implement(Copy, Date, { copy: () => 'copied' });
    expect(Copy.copy(Date, new Date())).toBe('copied');
    expect(failureOf(() => Copy.copy(Date, 1))).toBe(text`
      TraitError [no-method]: no method of Copy.copy matches (ClassOf(Date), Number)
        closest candidates:
          Copy.copy(ClassOf(Date), ✗ Date)   @
        help: argument 2 must be of the implementing type, Date, not Number`);
  });

  test('an instance in place of the class is an error that says so', () => {
    const { Parse, Word } = parsing();
    expect(failureOf(() => Parse.parse(new Word('') as never, 'a'))).toBe(text`
      TraitError [no-method]: no method of Parse.parse matches (Word, String)
        closest candidates:
          Parse.parse(✗ ClassOf(Self), String)   @
        help: argument 1 must be a class, not Word`);
  });

  test('an instance method does not implement one', () => {
    const { Parse } = parsing();
    class Sloppy {
      parse() {}
    }
    assignTo(Sloppy, Parse);
    expect(String(check(Sloppy))).toBe(text`
      ✅ Sloppy has implemented:
      1. Can(Parse) ⇢ blank(ClassOf(🔹))
      ❌ Sloppy is missing these implementations:
      1. Can(Parse) ⇢ parse(ClassOf(🔹), String) (Missing implementation)`);
    expect(failureOf(() => Parse.parse(Sloppy, ''))).toBe(text`
      TraitError [missing-implementation]: Sloppy has Can(Parse), but does not implement Parse.parse (@)
        help: add @implement(Parse) static parse(arg1: string): never /* result type unknown: see the contract */ { throw new Error('not implemented'); }`);
    expect(failureOf(() => implement(Parse)(Sloppy.prototype as never, 'parse'))).toBe(text`
      TraitError [invalid-declaration]: @implement cannot go on the instance method parse
        help: write @implement(Parse.parse) static parse(…) {…}`);
  });

  test('reports show the static method', () => {
    let made!: ReturnType<typeof parsing>;
    expect(loggedBy(() => (made = parsing()))).toContain(
      'Parse.parse(ClassOf(🔹), String) = required of Can(Parse)',
    );
    const { Parse, Word } = made;
    expect(check(Word).ok).toBe(true);
    expect(placeless(explain(Parse.parse, ClassOf(Word)))).toBe(text`
      Parse.parse(ClassOf(Word)) selects Word.parse
        Word has Can(Parse) from (Word) at @
        Word.parse   by name   wins`);
    expect(placeless(dispatchTable(Parse.parse))).toBe(text`
      Parse.parse
       argument 1   Parse    method
       Word         Can      Word.parse      by name
       otherwise             missing-trait`);
  });
});
