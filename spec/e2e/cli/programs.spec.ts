// A call is checked with the declarations that its own program has.
import { logOf, logs, type Files } from './project';
import { compiled } from './shared-process';

const BUS = `import { Any, traitfn } from 'binary-traits';
  export type Event = { type: 'placed' } | { type: 'paid' };
  export const handle = traitfn<(event: Event) => void>('handle').when([{ type: 'placed' }], () => {});
  export const audit = traitfn<(event: Event) => void>('audit').when([Any], () => {});
  export const onPaid = (body: () => void) => void handle.when([{ type: 'paid' }], body);`;
const SHIPPING = "import { onPaid } from './bus.js'; onPaid(() => {});";
const started = `declare const process: any; ${logs('entry')}`;
const calling = (imports = '', name = 'handle') =>
  `${imports} import { ${name}, type Event } from './bus.js';\nexport const run = (event: Event) => ${name}(event);`;

async function check(files: Files, ...args: string[]) {
  const project = compiled({
    'src/fly.ts': '',
    'src/bus.ts': BUS,
    'src/shipping.ts': SHIPPING,
    ...files,
  });
  const again = async () => {
    const { stdout, stderr } = await project.run('check', ...args, '--calls', '-f', 'json');
    const report = JSON.parse(stdout || stderr);
    return { ...report, found: report.findings.map((one) => `${one.severity}: ${one.message}`) };
  };
  return { ...project, ...(await again()), again };
}

const entries = (...names: string[]) => names.flatMap((name) => ['--entry', `src/${name}.ts`]);
const FAILS = 'so handle(event) fails when event is { type: "paid" }';

test.each(['commonjs', 'module'])(
  'a module that one program never imports is named, and its import mends it (%s)',
  async (type) => {
    const { found, findings, folder, write, again } = await check(
      {
        'package.json': { type },
        'src/api.ts': `${calling("import './shipping.js';")} ${started}`,
        'src/worker.ts': `${calling()} ${started}`,
      },
      ...entries('api', 'worker'),
    );
    expect(found).toEqual([`error: src/worker.ts never imports src/shipping.ts, ${FAILS}`]);
    const [, statement] = /^add (.*) to src\/worker.ts$/.exec(findings[0].help)!;
    write({ 'src/worker.ts': calling(statement) });
    expect(await again()).toMatchObject({ found: [], calls: { proved: 2, unproved: 0 } });
    expect(logOf(folder)).toEqual([]);
  },
);

test('with no entries it is a warning, and with no paths the module is named from its source', async () => {
  const files = {
    'src/app.ts': calling(),
    'src/audit.ts': "import { audit } from './bus.js'; audit.when([{ type: 'paid' }], () => {});",
    'src/log.ts': calling('', 'audit'),
  };
  expect((await check(files, 'src')).found).toEqual([
    `warning: src/app.ts never imports src/shipping.ts, ${FAILS}`,
  ]);
  const direct = {
    ...files,
    'src/shipping.ts':
      "import { handle } from './bus.js'; handle.when([{ type: 'paid' }], () => {});",
    'src/bus.ts': BUS.replace(/export const onPaid.*/, ''),
  };
  expect((await check(direct, ...entries('app'))).findings).toMatchObject([
    {
      severity: 'error',
      help: expect.stringMatching(/^add import '.\/shipping'; to src\/app.ts, or /),
    },
  ]);
});

test('another method that runs, and a module behind import(), are warnings', async () => {
  const { found } = await check(
    {
      'src/audit.ts': "import { audit } from './bus.js'; audit.when([{ type: 'paid' }], () => {});",
      'src/diverted.ts': calling('', 'audit'),
      'src/early.ts': calling("void import('./shipping.js');"),
      'src/page.ts': calling(),
      'src/chunk.ts': "import './shipping.js'; export const page = () => import('./page.js');",
      'src/late.ts': "export const open = () => import('./chunk.js');",
    },
    'src',
    ...entries('diverted', 'early', 'late'),
  );
  expect(found).toEqual([
    'warning: src/diverted.ts never imports src/audit.ts, so audit(event) runs another method when event is { type: "paid" }',
    `warning: src/early.ts reaches src/shipping.ts only through import(), ${FAILS.replace('fails', 'can fail')}`,
  ]);
});

test("one program's subclasses, ties and conflicts do not count against another", async () => {
  const own = (name: string, code: string) => `import { implement } from 'binary-traits';
    import { Customer, Label, price } from './shop.js'; ${code}
    implement(Label, Date, { label: () => '${name}' });
    export const show = (date: Date) => Label.label(date);`;
  const { found, calls } = await check(
    {
      'src/shop.ts': `import { required, trait, traitfn, type Self } from 'binary-traits';
        @trait export abstract class Label { @required static label: (self: Self) => string; }
        export abstract class Customer { private id = 0; } export class Retail extends Customer {}
        export const price = traitfn('price').when([Retail], () => 1);`,
      'src/web.ts': own('web', 'export const quote = (one: Customer) => price(one);'),
      'src/admin.ts': own('admin', 'export class Government extends Customer {}'),
      'src/cron.ts': "import './web.js';",
      'src/report.ts': "import './charity.js';",
      'src/charity.ts':
        "import { Customer } from './shop.js'; export class Charity extends Customer {}",
    },
    ...entries('web', 'report', 'admin', 'cron'),
  );
  expect([found, calls]).toEqual([[], { proved: 3, unproved: 0, reasons: {} }]);
});

test('an import that was awaited has run, and a conditional require or a computed import may not have', async () => {
  const { found } = await check(
    {
      'src/page.ts': calling(),
      'src/boot.ts':
        "export async function boot() { await import('./shipping.js'); await import('./page.js'); }",
      'src/inline.ts': calling().replace(
        '=> handle(event)',
        "=> import('./shipping.js').then(() => handle(event))",
      ),
      'src/named.ts': calling('declare const name: string; void import(`./more/${name}.ts`);'),
      'src/more/paid.ts': "import '../shipping.js';",
      'src/unsure.ts': calling(
        "declare const require: (name: string) => void; if (Math.random()) require('./shipping.js');",
      ),
    },
    ...entries('boot', 'inline', 'named', 'unsure'),
  );
  expect(found.map((message) => message.split(',')[0])).toEqual([
    'warning: src/named.ts reaches src/shipping.ts only through import()',
    'warning: src/unsure.ts reaches src/shipping.ts only through import()',
  ]);
});

test("a worker is a program though it is not listed, and a package's plugin counts for its importers", async () => {
  const use = "import { format } from 'formats'; export const today = () => format(new Date());";
  const { found, findings, programs } = await check(
    {
      'node_modules/formats/package.json': { name: 'formats' },
      'node_modules/formats/index.js':
        "exports.format = require('binary-traits').traitfn('format').when([String], String);",
      'node_modules/formats/index.d.ts':
        "export const format: import('binary-traits').TraitFn<(value: unknown) => string>;",
      'node_modules/formats/date.js': "require('./index.js').format.when([Date], String);",
      'node_modules/formats/date.d.ts': '',
      'src/main.ts': `import 'formats/date'; ${use}
        declare const Worker: new (url: unknown) => object, URL: new (path: string) => object;
        new Worker(new URL('./draw.ts'));`,
      'src/draw.ts': use,
    },
    ...entries('main'),
  );
  expect(programs).toEqual(['src/main.ts', 'src/draw.ts']);
  expect(found).toEqual([
    'error: src/draw.ts never imports formats/date, so format(new Date()) fails',
  ]);
  expect(findings[0].help).toBe("add import 'formats/date'; to src/draw.ts");
});

test("under Next.js a page has its layout's declarations, but not in the browser", async () => {
  const { found } = await check(
    {
      'package.json': { dependencies: { next: '*' } },
      'src/layout.ts': "import './shipping.js';",
      'src/button.ts': `'use client'; ${calling()}`,
      'src/page.ts': calling("import './button.js';"),
    },
    ...entries('page'),
  );
  expect(found).toEqual([`error: src/button.ts never imports src/shipping.ts, ${FAILS}`]);
});

test("a component's script is checked, its imports are followed, and its markup is counted", async () => {
  const script = `import { handle, type Event } from './bus.js'; let event = {} as Event;`;
  const { findings, calls } = await check(
    {
      'index.html': '<script type="module" src="/src/main.ts"></script>',
      'src/main.ts': "import App from './App.vue'; import './Panel.svelte'; void App;",
      'src/App.vue': `<template>\n  <p @click="handle(event)">handle it</p>\n</template>\n<script setup lang="ts">\n${script}\nhandle(event);\n</script>`,
      'src/Panel.svelte': `<script lang="ts">${script} handle({ type: 'placed' });</script>\n{#if 1 < 2}{handle(event)}{/if}`,
    },
    'src',
    '--entry',
    'index.html',
  );
  expect(findings).toMatchObject([
    { severity: 'error', location: { file: 'src/App.vue', line: 6, column: 1 } },
  ]);
  expect(calls).toEqual({ proved: 1, unproved: 2, reasons: { markup: 2 } });
});

test.each([
  [['--entry', 'src/mian.ts'], 'among the entries, src/mian.ts does not exist'],
  [['--entry', 'index.html'], 'has no <script type="module"'],
  [['src', '--unproved', 'loud'], 'Allowed choices are warn, error'],
])('%j is refused', async (args, message) => {
  const { status, stderr } = await compiled({ 'index.html': '<p>' }).run('check', ...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('a script that is not among the entries gets a warning, and is not run', async () => {
  const { found, folder } = await check(
    {
      'src/api.ts':
        "import './shipping.js'; import { run } from './publish.js'; run({ type: 'paid' });",
      'src/publish.ts': calling(),
      'src/unused.ts': "export { run } from './publish.js';",
      'src/worker.ts': `import { run } from './publish.js'; class App {} ${started}; run({ type: 'paid' });`,
    },
    'src',
    '--skip-entries',
    ...entries('api'),
  );
  expect(found).toEqual([`warning: src/worker.ts never imports src/shipping.ts, ${FAILS}`]);
  expect(logOf(folder)).toEqual([]);
});

test('a call that runs before its method is imported is told to import that first', async () => {
  const early = `${calling()} run({ type: 'paid' });`;
  const { findings, write, again } = await check(
    { 'src/app.ts': "import './early.js'; import './shipping.js';", 'src/early.ts': early },
    ...entries('app'),
  );
  expect(findings[0].help).toContain('import that one here');
  write({ 'src/early.ts': `import './shipping.js'; ${early}` });
  expect((await again()).found).toEqual([]);
});
