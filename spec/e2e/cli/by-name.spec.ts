import { faults, flier } from './project';
import { compiled } from './shared-process';

const IMPORTS =
  "import { ClassOf, mixin, reify, variant, type SelfClass } from 'binary-traits'; import { Decimal } from 'decimal.js';";
const TRAITS = `${IMPORTS}
  @trait abstract class Parse {
    @required({ args: [ClassOf(Self), String] }) static parse: <T extends Self>(type: SelfClass<T>, text: string) => T;
  }
  @trait abstract class Merge { @required static merge: <T extends Self>(self: T, others: T[], strict?: boolean) => T; }
  @trait abstract class Fixed { @required static toFixed: (self: Self, digits: number) => string; }`;

function birds(parameter: string): string {
  const fly = `fly(altitude: ${parameter}) { return ''; }`;
  return flier(`${TRAITS}
    @assign(Fly, { abstract: true }) abstract class Base {}
    class Sub extends Base { ${fly} }
    class Shy extends Base { private ${fly} }
    @trait abstract class Light {}
    @trait({ with: [Can(Fly), Can(Light)] }) abstract class Soar {}
    @assign(Soar) class Kite<T> { ${fly} }
    class Mixed extends mixin(Object, Fly) { ${fly} }
    class Late { static parse(text: ${parameter === 'number' ? 'string' : 'number'}) { return new Late(); } }
    assignTo(Late, Parse);
    (() => { class Local extends Fly { ${fly} } })();
    const winged = <Base extends new (...args: any[]) => object>(base: Base) => { @assign(Soar) class Winged extends base { ${fly} } return Winged; };
    class Pegasus extends winged(class {}) {}
    export const mock = () => reify(Soar, { ${fly} });
    @trait abstract class Round { @required static toPrecision: (self: Self, digits: ${parameter}) => string; }
    assignTo(Decimal, Round);
    assignTo(Number, Round);
    @trait({ arity: 2 }) abstract class Warmer { @required static than: (a: Self, b: Self) => boolean; }
    class Celsius { than(kelvin: number) { return true; } }
    assignTo([Celsius, Number], Warmer);`);
}

test('a by-name method is compared with its contract, however its class got the trait', async () => {
  const { run, write } = compiled({ 'src/birds.ts': birds('string') }, {}, ['decimal.js']);
  const { stdout, status } = await run('check', 'src', '--types');
  expect(
    faults(stdout)
      .map((fault) => fault.split(' ')[0])
      .sort(),
  ).toEqual([
    ...[
      'Decimal.toPrecision',
      'Kite.fly',
      'Late.parse',
      'Local.fly',
      'Mixed.fly',
      'Number.toPrecision',
      'Shy.fly',
      'Sub.fly',
      'Winged.fly',
      'reify(Soar,',
    ],
  ]);
  expect(stdout).toContain(
    'Sub.fly does not fit the contract Fly.fly\n   at src/birds.ts:9\n' +
      '   it is:  (altitude: string) => string\n   wanted: (altitude: number) => string\n',
  );
  expect(status).toBe(1);

  write({ 'src/birds.ts': birds('number') });
  const report = JSON.parse(
    (await run('check', 'src', '--types', '--strict', '--format', 'json')).stdout,
  );
  expect([report.findings, report.notChecked.byNameSignatures, report.ok]).toEqual([
    [],
    false,
    true,
  ]);
});

test("a composite's part demands its abstract members", async () => {
  const { stdout } = await compiled({
    'src/kites.ts': flier(`@trait abstract class Light { abstract grams: number; }
      @trait abstract class Thin {}
      @trait({ with: [Can(Light), Can(Thin)] }) abstract class Soar {}
      @assign(Soar) class Bare {}
      @assign(Soar) class Odd { grams = ''; }
      @assign(Soar) class Kite { grams = 1; }`),
  }).run('check', 'src', '--types');
  expect(faults(stdout)).toEqual([
    'Bare lacks the abstract member grams of Light',
    'Odd does not fit the abstract member grams of Light',
  ]);
});

test("a stub has the contract's real signature, and pasting it passes", async () => {
  const app = (stubs: string[] = []) =>
    flier(`${TRAITS} import type { Matched } from 'binary-traits';
      @assign(Merge) class Box<T> { ${stubs[0] ?? ''} }
      @assign(Parse) class Temp<Unit> { ${stubs[1] ?? ''} }
      @trait({ abstractMembers: ['all'] }) abstract class Repo<T> { abstract all(limit: number): T[]; }
      @assign(Repo) class Names { ${stubs[2] ?? ''} }
      interface Names extends Repo<string> {}
      assignTo(Map, Fixed); ${stubs[3] ?? ''}
      const Dot = variant<{ kind: 'dot' }>('Dot', { kind: 'dot' });
      assignTo(Dot, Fixed); ${stubs[4] ?? ''}`);
  const { run, write } = compiled({ 'src/app.ts': app() }, {}, ['decimal.js']);
  const stubs = (await run('check', 'src', '--types')).stdout.match(/(?<=add: ).*/g)!;
  expect(stubs.map((stub) => stub.split(' { throw')[0])).toEqual([
    '@implement(Merge) merge(others: Box<T>[], strict?: boolean): Box<T>',
    '@implement(Parse) static parse(text: string): Temp<unknown>',
    'all(limit: number): string[]',
    'implement(Fixed, Map, { toFixed(self: Map<unknown, unknown>, digits: number): string',
    'implement(Fixed, Dot, { toFixed(self: Matched<typeof Dot>, digits: number): string',
  ]);
  write({ 'src/app.ts': app(stubs) });
  const { stdout, status } = await run('check', 'src', '--types', '--strict');
  expect([faults(stdout), status]).toEqual([[], 0]);
});
