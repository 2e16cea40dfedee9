import { compilerSpecs } from '../../support/compile';

const { accepts, rejects } = compilerSpecs(`@trait abstract class Fly {}`);

describe.each([
  ['a string literal', `'a' | 'b'`, `() => 'a'`],
  ['a number literal', `-1 | 0 | 1`, `() => 0`],
  ['a tagged object', `{ kind: 'ok' } | { kind: 'failed' }`, `() => ({ kind: 'ok' })`],
  ['a tuple', `[number, string]`, `() => [1, 'a']`],
  ['a promised literal', `Promise<'a' | 'b'>`, `async () => 'a'`],
  ['a literal, with its parameter annotated', `'a' | 'b'`, `(n: number) => 'a'`],
  ['a yielded literal', `Iterable<'a' | 'b'>`, `function* () { yield 'a'; }`],
])('a body may return %s', (_kind, result, body) => {
  const fn = `traitfn<(value: unknown) => ${result}>('fn')`;

  accepts('in when', `${fn}.when([Number], ${body});`);
  accepts(
    'in when, after guards',
    `
    ${fn}.when([Number], Is(Fly).on(0), ${body});
    ${fn}.when([Number], Is(Fly).on(0), Is(Fly).on(1), ${body});`,
  );
  accepts(
    'in implement',
    `
    @trait abstract class Give { @required static give: (self: Self) => ${result}; }
    implement(Give, Number, { give: ${body} });`,
  );
  accepts(
    'in a derive hook',
    `@trait({ derive: () => ({ give: ${body.replace('number', 'Date')} }) }) abstract class Give {}`,
  );
});

rejects(
  'a body may not return another literal',
  `traitfn<(value: unknown) => 'a' | 'b'>('fn').when([Any], () => 'c');`,
  /'"c"' is not assignable to type '"a" \| "b"'/,
);
rejects(
  'a guarded body may not return another literal',
  `traitfn<(value: unknown) => 'a' | 'b'>('fn').when([Any], Is(Fly).on(0), () => 'c');`,
  /'"c"' is not assignable to type '"a" \| "b"'/,
);
