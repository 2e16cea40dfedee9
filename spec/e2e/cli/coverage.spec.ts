// Every value that the types allow is tried, and nothing is proved that can fail.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../support/root';
import { check } from './marked-calls';
import { ENVIRONMENT } from './project';

const conditionsOf = (messages) => messages.map((message) => message.split(' when ')[1]);

test('a type is split as far as the patterns look into it, and the value that fails is named', async () => {
  const { messages, proved } =
    await check(`const TAG = Symbol('tag'), ADD = Symbol('add'), CUT = Symbol('cut');
    const door = traitfn('door').when([{ state: 'open' }], () => 1).when([{ state: 'shut', lock: 'on' }], () => 1);
    const data = traitfn('data').when([{ body: { kind: 'text' } }], () => 1).when([{ size: 'big' }], () => 1).when([{ since: Date }], () => 1)
      .when([{ admin: true }], () => 1).when([{ [TAG]: ADD }], () => 1).when([{ 0: 'add' }], () => 1).when([{ pet: Fly }], () => 1);
    const dated = traitfn('dated').when([{ at: Date }], () => 1);
    const status = traitfn('status').when([200], () => 1).when([404], () => 1).when(['ok'], () => 1);
    const can = traitfn('can').when([Any], () => 0).when([{ role: 'admin' }], () => 1).when([{ banned: Date }], () => 0);
    class Job { state: 'open' | 'shut' = 'open'; private id = 0; }
    function never(row: { at: Date | null }, a: { state: 'open' | 'shut'; lock: 'on' | 'off' }, b: { body: { kind: 'text' } | { kind: 'image' } }, c: { size?: 'big' },
      d: { since: Date | null }, e: { admin: boolean }, f: { [TAG]: typeof ADD | typeof CUT }, g: ['add' | 'cut', number], h: { pet: Bat | Rock },
      code: number, word: string, job: Job, actor: { role: 'admin' | 'guest'; banned: Date | null }, table: Record<string, 'big'>) {
      door(a); // error
      data(b); // error
      data(c); // error
      data(d); // error
      data(e); // error
      data(f); // error
      data(g); // error
      data(h); // error
      dated(row); // error
      status(code); // error
      status(word); // error
      door(job); // error
      can(actor); // error
      data(table); // error
      if (a.state === 'open' || a.lock === 'on') door(a);
      if (d.since) data(d);
      if (hasTrait(h.pet, Fly)) data({ pet: h.pet });
      switch (f[TAG]) { case CUT: break; default: data(f); }
      door({ ...a, state: 'open' }); data(['add', 1]);
    }`);
  expect(conditionsOf(messages)).toEqual([
    'a is { state: "shut", lock: "off" }',
    'b is { body: { kind: "image" } }',
    'c is { size: undefined }',
    'd is { since: null }',
    'e is { admin: false }',
    'f is { [tag]: CUT }',
    'g is Array { "0": "cut" }',
    'h is { pet: Rock }',
    'row is { at: null }',
    'code is any other number',
    'word is any other string',
    'job is Job { state: "shut" }',
    'actor is { role: "admin", banned: Date }',
    expect.stringMatching(/^table is /),
  ]);
  expect(proved).toBe(6);
});

test('a class that extends or implements the type is an error, and a stranger that is passed a warning', async () => {
  const { messages, unproved } = await check(`abstract class Customer { private id = 0; }
    class Retail extends Customer {} class Government extends Customer { agency = ''; }
    interface Payer { pay(): void } class Bank implements Payer { pay() {} }
    class Cod { fins = 1; swim() { return ''; } }
    const price = traitfn('price').when([Retail], () => 1);
    const render = traitfn('render').when([Fly], () => 1).when([{ type: 'text' }], () => 1);
    type Round = { kind: 'circle' };
    const quote = (customer: Customer) => price(customer); // error
    const bill = (payer: Payer) => price(payer); // error
    const show = (part: Bat | Date | { type: 'text' }) => render(part); // error
    const dive = (fish: Fish) => Swim.swim(fish); // warning
    const measure = (round: Round) => Area.area(round); // warning
    @assign(Area) class Disc { radius = 1; area() { return 1; } }
    const cover = (disc: Disc) => Area.area(disc); // warning
    function never(cods: Cod[], disc: { radius: number; area: () => number }) {
      cods.forEach(dive);
      measure(Object.assign(new Error(), { kind: 'circle' as const }));
      cover({ ...disc, radius: 2 });
    }
    interface Tagged { kind: 'circle' }
    const open = (shape: Tagged) => Area.area(shape);`);
  expect(conditionsOf(messages).slice(0, 4)).toEqual([
    'customer is Government',
    'payer is Bank',
    'part is Date',
    'fish is Cod',
  ]);
  expect(unproved).toBe(1);
});

test('a test of what can change proves nothing, once other code has run', async () => {
  const { proved, reasons } = await check(`let shared: Bat | Rock = new Bat();
    const swap = () => { shared = new Rock(); };
    class Zoo {
      pet: Bat | Rock = new Bat();
      readonly mascot: Bat | Rock;
      get next(): Bat | Rock { return this.pet; }
      constructor(other: Zoo) {
        this.mascot = new Bat();
        if (hasTrait(other.pet, Fly)) { other.pet = this.next; Fly.fly(other.pet, 1); }
      }
      async show() {
        if (hasTrait(this.pet, Fly)) { swap(); Fly.fly(this.pet, 1); }
        if (this.pet instanceof Bat) { await 0; Fly.fly(this.pet, 1); }
        if (hasTrait(this.next, Fly)) Fly.fly(this.next, 1);
        if (hasTrait(shared, Fly)) { swap(); Fly.fly(shared, 1); }
        if (hasTrait(this.pet, Fly)) { swap(); const copy = this.pet; Fly.fly(copy, 1); }
        if (hasTrait(this.mascot, Fly)) { swap(); Fly.fly(this.mascot, 1); }
        if (!hasTrait(this.pet, Fly)) throw new Error('it stays');
        Fly.fly(this.pet, 1);
      }
    }
    @assign(Swim) class Bird { private wings = 2; swim() { return ''; }
      static launch() { return Swim.swim(new this()); } // error
    }
    @assign(Cannot(Swim)) class Chicken extends Bird {}`);
  expect([proved, reasons]).toEqual([2, { stale: 6 }]);
});

test('a function that is passed as a value is checked against what it will be given, or counted', async () => {
  const { proved, reasons } = await check(`const launch = (bird: Fly) => Fly.fly(bird, 1);
    const name = traitfn<(value: unknown) => string>('name').when([Fly], () => '');
    function never(pets: (Bat | Rock)[], bats: Bat[], keep: (value: unknown) => void, make: () => typeof name) {
      pets.map(Fly.hover); // error
      pets.map(name); // error
      pets.forEach(launch); // error
      const speak: (rock: Rock) => string = name; // error
      Fly.hover.call(null, new Rock()); // error
      bats.map(Fly.hover); bats.map(name);
      keep(name); keep([Fly.fly]); name.bind(null); make()(1);
      hasMethod(name, Rock);
    }`);
  expect([proved, reasons]).toEqual([3, { value: 3, callee: 1 }]);
});

test('a bound or a contract that is reached through another type is checked there', async () => {
  const { reasons } = await check(`interface Handler { handle(pet: Bat | Rock): string }
    interface Strict { handle(bird: Fly): string }
    class Base { private id = 0; handle(bird: Fly) { return Fly.fly(bird, 1); } }
    class Heir extends Base implements Handler {} // error
    class Honest extends Base implements Strict {}
    class Cage { constructor(readonly bird: Fly) {} }
    class Idle { handle(pet: Bat | Rock) { return ''; } }
    const soar = (bird: Fly) => Fly.fly(bird, 1);
    export const api = { soar };
    function never(either: Base | Idle, use: (flier: { fly(pet: Rock, height: number): string }) => void, { hover }: typeof Fly) {
      const handlers: Handler[] = [new Base()]; // error
      const make: new (pet: Rock) => Cage = Cage; // error
      use(Fly); // error
      either.handle(new Rock()); // error
      hover(new Rock());
      soar.bind(null, new Rock());
    }`);
  expect(reasons).toEqual({ value: 2, callee: 1 });
});

test('a plain object that the compiler takes for an instance is no proof', async () => {
  const { proved, reasons } = await check(`@trait abstract class Calm {}
    @assign(Calm) class A { a = 1; } @assign(Calm) class B { b = 1; } @assign(Calm) class C { c = 1; }
    const rest = traitfn('rest').when([Calm], () => 1);
    const first = <T extends A>(a: T) => rest(a); // warning
    const update = <T,>(old: T, change: Partial<T>): T => ({ ...old, ...change });
    const last = (c: C) => rest(c);
    function never(c: C) {
      first({ a: 1 });
      for (const b of [new B(), { b: 2 }]) rest(b); // warning
      rest(update(c, { c: 2 }));
      rest(Object.assign({}, c)); // error
    }`);
  expect([proved, reasons]).toEqual([0, { copy: 2 }]);
});

/** Each line has a class of its own, with a function that is called on it, so that no line can explain another. */
const forEachClass = (lines: string[], mark = '') =>
  lines
    .map(
      (line, n) =>
        `class K { k${n} = 1; } const f = traitfn('f').when([K], () => 1); const use = (k: K) => f(k); const row = { k${n}: 1 }; ${line}`.replace(
          /\b(K|f|use|row|L|M)\b/g,
          `$1${n}`,
        ) + mark,
    )
    .join('\n');

test('a plain object is followed to its class through results, containers and members', async () => {
  const lines = [
    'interface L { find(): K } class M implements L { find() { return row; } }',
    'abstract class L { abstract find(): Promise<K> } class M extends L { async find() { return row; } }',
    'const L = [row], M: K[] = [...L];',
    'const L = [row], M: K | K[] = L;',
    'const L = { pet: row }, M: { pet: K; n: number } = { ...L, n: 1 };',
    'const L = { a: row }, M: Record<string, K> = L;',
    'class L { pet = new K(); } const M = { pet: row }; ((given: L) => given)(M);',
    'function L(yes: boolean) { if (yes) return new K(); return row; }',
    'const { ...L } = new K(), M: K = L;',
  ];
  expect(await check(forEachClass(lines, ' // warning'))).toMatchObject({ proved: 0 });
});

test('a copy that generic code or a request makes is no proof', async () => {
  const lines = [
    'const L = () => structuredClone({ pets: [new K()] });',
    'const L = <T,>(old: T) => structuredClone(old), M = <T,>(old: T) => L(old); M(new K());',
    'const L = <T extends object>(old: T): T => Object.assign({}, old); L(new K());',
    'class L<T> { constructor(public state: T) {} set(part: Partial<T>) { this.state = { ...this.state, ...part }; } } class M extends L<K> {}',
    'const Body = () => (...args: unknown[]) => {}; class L { pet!: K; } class M { post(@Body() body: L) {} }',
    'const L = <T,>(old: T) => [old]; L(new K());',
  ];
  const { proved, reasons } = await check(
    forEachClass(lines),
    {},
    { experimentalDecorators: true, types: ['node'] },
  );
  expect([proved, reasons]).toEqual([1, { copy: 4, request: 1 }]);
});

test('no way to reach a function or a bound goes uncounted', async () => {
  const { proved, reasons } = await check(`import type { Self } from 'binary-traits';
    const tag = traitfn<(parts: unknown) => 1>('tag').when([String], () => 1);
    @trait abstract class Loud { static shout(self: Self) { return self; } }
    class Nest { constructor(readonly bird: Fly) {} }
    class Flier { handle(bird: Fly) { return ''; } }
    const create = <A extends unknown[], T>(type: new (...args: A) => T, ...args: A) => new type(...args);
    class Printer { static print = traitfn('print').when([Any], () => 1); static go() { return this.print(1); } }
    type Round = Extract<Shape, { kind: 'circle' }>;
    interface Visitor { visit(shape: Shape): number }
    class Narrow implements Visitor { visit(round: Round) { return Area.area(round); } }
    function never(keep: (handler: { handle(rock: Rock): string } | (() => void)) => void) {
      tag\`text\`;
      Loud.shout(3); // error
      create(Nest, new Rock()); // error
      keep(new Flier()); // error
    }`);
  expect([proved, reasons]).toEqual([0, { value: 1, callee: 1, narrowed: 1 }]);
});

test('what no value can reach raises no error', async () => {
  const { proved, reasons } = await check(
    `import * as names from './names.js';
    class Pet { private id = 0; protected constructor() {} } class Dog extends Pet { constructor() { super(); } }
    const walk = traitfn('walk').when([Dog], () => 1).when([String], () => 1);
    const act = traitfn<(action: { type: string }) => 1>('act').when([{ type: 'on' }], () => 1).when([{ type: 'off' }], () => 1);
    const operator = <T, R>(step: (value: T) => R) => (all: T[]) => all.map(step);
    function never(pet: Pet, yes: boolean, rocks: { find(id: number): Rock }) {
      walk(names.first); walk(pet);
      act(yes ? { type: 'on' } : { type: 'off' });
      operator(act)([{ type: 'on' }]);
      walk(rocks.find(1)); // error
    }`,
    { 'src/names.ts': "export const first: string = 'Rex';" },
  );
  expect([proved, reasons]).toEqual([3, { value: 1 }]);
});

test("a package's class, a filter and a type parameter raise no false error", async () => {
  const { proved, reasons } = await check(
    `import { Ord } from 'binary-traits/std';
    const size = traitfn('size').when([Uint8Array], () => 1).when([Error], () => 1);
    const start = traitfn<(job: { state: 'on' | 'off' }) => 1>('start').when([{ state: 'on' }], () => 1);
    function never<T extends Date | number>(data: Buffer, error: NodeJS.ErrnoException, jobs: { state: 'on' | 'off' }[], items: T[]) {
      size(data); size(error);
      jobs.filter(({ state }) => state === 'on').map(start);
      for (const job of jobs) if (job.state === 'on') start({ ...job });
      items.sort(Ord.compare);
    }`,
    {},
    { types: ['node'] },
  );
  expect([proved, reasons]).toEqual([2, { guard: 1, stale: 1, linked: 1 }]);
});

test('on random programs, no proof and no error is false, and nearly all are decided', () => {
  const typescript = process.env.SPEC_TSC ? [join(process.env.SPEC_TSC, '../..')] : [];
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [join(ROOT, 'spec/proofs/run.mjs'), '200', '1', ...typescript],
    { encoding: 'utf8', env: ENVIRONMENT },
  );
  expect(stderr).toBe('');
  const tally = JSON.parse(stdout);
  expect(tally).toMatchObject({ functions: 200, falseProofs: [], falseErrors: [] });
  expect(tally.undecided).toBeLessThanOrEqual(10);
  expect(Math.min(tally.proved, tally.errors)).toBeGreaterThan(50);
});
