import { compilerSpecs, declarationsOf } from '../../support/compile';

const { accepts, rejects } = compilerSpecs(`
  import { End, Where } from 'binary-traits';
  @trait abstract class Fly {}
  class Dog { bark() {} }
  class Cat { purr() {} }
  type Command =
    | [verb: 'move', x: number, y: number]
    | [verb: 'turn', degrees: number]
    | [verb: 'say', text: string, loud?: boolean]
    | [verb: 'stop'];
  const obey = traitfn<(...command: Command) => void>('obey');`);

describe('parameters that are a union of tuples', () => {
  for (const [lists, patterns, narrowed] of [
    ['Command', "'move'", "['move', number, number]"],
    ['Command', "'turn', Number", "['turn', number]"],
    ['Command', "'stop'", "['stop']"],
    ['Command', 'Any, String', "['say', string, boolean?]"],
    ['Command', 'Any, Any, Number', "['move', number, number]"],
    ['Command', 'Any, Undefined', "['stop', undefined]"],
    ['Command', 'Any, End', "['stop', ...never[]]"],
    ['Command', "AnyOf('turn', 'stop')", "['turn', number] | ['stop']"],
    ['Command', "Not(AnyOf('move', 'say', 'stop'))", "['turn', number]"],
    ["['sum', 1, ...1[]] | ['join', 'a']", 'Any, Rest(Number)', "['sum', ...1[]]"],
    ["[{ k: 'a' }, 1] | [{ k: 'b' }, 2]", "{ k: 'b' }", "[{ k: 'b' }, 2]"],
    ['[Dog, 1] | [Cat, 2]', 'Cat', '[Cat, 2]'],
    ['[Dog | null, 1] | [Cat, 2]', 'Dog', '[Dog, 1]'],
    ['[unknown, 1] | [number, 2] | [Dog, 3]', 'Dog', '[Dog, 1] | [Dog, 3]'],
    ['[readonly 1[], 1] | [string, 2]', 'Array', '[readonly 1[], 1]'],
    ['[string, 1] | [number, 2]', 'Where(Number, (n) => n > 0)', '[number, 2]'],
    ["['a'] | ['b']", "'a', Number", "['a', number, ...unknown[]]"],
    ['number[] | string[]', 'String', '[string, ...string[]]'],
    ["readonly ['a', 1] | readonly ['b', 2]", "'b'", "['b', 2]"],
  ]) {
    accepts(
      `${lists} under [${patterns}] is ${narrowed}`,
      `declare function exactly<Args extends ${narrowed}>(args: Args, ...proof: [${narrowed}] extends [Args] ? [] : [never]): void;
       traitfn<(...args: ${lists}) => void>('fn').when([${patterns}], (...args) => exactly(args));`,
    );
  }

  accepts(
    'keep every tuple whose value could have a trait',
    `traitfn<(...args: [Dog, 1] | [Cat, 2] | [unknown, 3]) => void>('fn')
       .when([Can(Fly)], (_, n) => typeOf(n).is<1 | 2 | 3>())
       .when([Fly], (_, n) => typeOf(n).is<1 | 2 | 3>())
       .when([Cannot(Fly)], (_, n) => typeOf(n).is<1 | 2 | 3>());`,
  );
  accepts(
    'let a body name as many of them as it needs',
    `obey
       .when(['move', Number, Number], (_, x, y) => void (x + y))
       .when(['move'], (_, x) => typeOf(x).is<number>())
       .when([Any], () => {})
       .when([Any], (verb) => typeOf(verb).is<Command[0]>())
       .when([], (verb) => typeOf(verb).is<Command[0]>())
       .when([Any, Number], (verb, n, y) => (typeOf(verb).is<'move' | 'turn'>(), typeOf(y).is<number | undefined>()));`,
  );
  accepts(
    'stay related to each other in a body that spans tuples',
    `obey.when([Any], (verb, what) => { if (verb === 'say') typeOf(what).is<string>(); });
     obey.when([Any], (...command) => obey(...command));`,
  );
  accepts(
    'are narrowed after a guard, for a decorated method, and in an overload',
    `obey.when(['say'], Where(() => true).on(1), (_, text) => typeOf(text).is<string>());
     class Robot {
       @obey.when(['say']) static say(verb: 'say', text: string) {}
       @obey.when([Any, Number]) static go(verb: 'move' | 'turn') {}
     }
     traitfn<{ (...command: Command): void; (dog: Dog): void }>('fn').when(['say'], (_, text) => typeOf(text).is<string>());`,
  );
  accepts(
    'keep this, a literal result and a type parameter',
    `traitfn<(this: Dog, ...args: ['a', 1] | ['b']) => 'yes' | 'no'>('fn')
       .when([Any], function (key) { this.bark(); return 'yes'; })
       .when(['b'], () => 'no');
     export function store<T>(keep: (value: T) => void) {
       traitfn<(...args: ['put', T] | ['clear']) => void>('fn').when(['put'], (_, value) => keep(value));
     }`,
  );
  rejects(
    'refuse a body written for another tuple',
    "obey.when(['say'], (verb: 'say', degrees: number) => {});",
    /'string' is not assignable to type 'number'/,
  );
  rejects(
    'refuse a body written for only one of the tuples that match',
    "obey.when([Any, Number], (verb: 'move') => {});",
    /"turn"/,
  );
  rejects(
    'refuse another result',
    "traitfn<(...args: ['a', 1] | ['b']) => number>('fn').when([Any], (key) => key);",
    /not assignable to type 'number'/,
  );
  rejects(
    'refuse a misspelt literal',
    "obey.when(['mvoe'], () => {});",
    /no value of this parameter can match/,
  );
  rejects(
    'refuse one among readonly tuples too',
    "traitfn<(...args: readonly ['a', 1] | readonly ['b']) => void>('fn').when(['c'], () => {});",
    /no value of this parameter can match/,
  );
});

test('a library can emit the declaration of a decorator that spans tuples', () => {
  const declarations = declarationsOf(`import { Any, traitfn } from 'binary-traits';
    export const forAny = traitfn<(...args: ['a', 1] | ['b']) => void>('fn').when([Any]);`);
  expect(declarations).toContain('...args: ["a", 1] | ["b"]');
});
