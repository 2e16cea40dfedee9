// A line that ends in `// error` or `// warning` must have that finding, and any other line none.
import { compiled } from './shared-process';

export const TRAITS = `import { assign, ClassOf, implement, provided, required, Self, trait, variant, type SelfClass } from 'binary-traits';
  @trait export abstract class Fly {
    @required static fly: (self: Self, altitude: number) => string;
    @provided static hover(self: Self): string { return Fly.fly(self, 1); }
    static helper(value: unknown) { return value; }
  }
  @trait export abstract class Swim { @required static swim: (self: Self) => string; }
  @trait export abstract class Parse {
    @required({ args: [ClassOf(Self)] }) static parse: <T extends Self>(type: SelfClass<T>) => T;
  }
  @trait export abstract class Area { @required static area: (self: Self) => number; }
  @assign(Fly, Swim, Parse) export class Duck { fly() { return ''; } swim() { return ''; } static parse() { return new Duck(); } }
  @assign(Swim) export class Fish { fins = 2; swim() { return ''; } }
  export class Rock { kilos = 1; }
  export class Animal { legs = 4; }
  @assign(Fly) export class Bat extends Animal { fly() { return ''; } }
  export type Shape = { kind: 'circle'; r: number } | { kind: 'square'; side: number };
  implement(Area, variant('Circle', { kind: 'circle' }), { area: () => 1 });
  implement(Swim, Number, { swim: () => '' });`;

export const HEAD =
  "import { Any, assign, assignTo, Cannot, End, hasMethod, hasTrait, Null, Of, PlainObject, Undefined, reify, trait, traitfn, Where } from 'binary-traits'; " +
  "import { Animal, Area, Bat, Duck, Fish, Fly, Parse, Rock, Swim, type Shape } from './fly.js'; ";

export async function check(code: string, others: Record<string, string> = {}, options = {}) {
  const { run } = compiled(
    { 'src/fly.ts': TRAITS, 'src/app.ts': HEAD + code, ...others },
    options,
    ['decimal.js', '@types/node'],
  );
  const report = JSON.parse((await run('check', 'src', '--calls', '--format', 'json')).stdout);
  const found = report.findings
    .flatMap((finding) => (finding.kind === 'unchecked' ? (finding.folded ?? []) : finding))
    .filter(({ kind }) => kind !== 'tie')
    .sort((a, b) => a.location?.line - b.location?.line);
  const lines = code.split('\n');
  const marked = lines.flatMap(
    (line) => /\/\/ (error|warning)$/.exec(line)?.[1].concat(': ', line.trim()) ?? [],
  );
  expect(
    found.map(
      ({ severity, location, message }) =>
        `${severity}: ${lines[location?.line - 1]?.trim() ?? message}`,
    ),
  ).toEqual(marked);
  // One of them is in the traits' own module.
  return {
    ...report.calls,
    proved: report.calls.proved - 1,
    notes: report.notes.map(({ message }) => message),
    messages: found.map(({ message }) => message),
  };
}
