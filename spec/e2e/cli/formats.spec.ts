import { readFileSync } from 'node:fs';
import { dirname, basename, join } from 'node:path';
import { text } from '../../support/observe';
import { COMMAND, conforming, flier, FLY, project, source } from './project';

const MISS = 'Can(Fly) ⇢ fly(🔹, Number): String (Missing implementation)';
const STUB = "@implement(Fly) fly(arg1: number): string { throw new Error('not implemented'); }";
const SUMMARY =
  'Incomplete: checked 2 types in 5 modules; 1 miss, 1 problem, 1 warning. ' +
  'Not checked: signatures and abstract members (add --types).';

const { run, node, folder } = project({
  'fly.ts': FLY,
  'duck.ts': conforming('Duck'),
  'a,b.ts': flier('@assign(Can(Fly)) export class Kiwi {}'),
  'throws.ts': String.raw`console.log(' ::error::forged ##[error]too');
    throw new Error('<&"]]> 100%\n::warning::forged \x1b[0m');`,
  'tie.ts': source(`@trait abstract class A {} @trait abstract class B {}
    traitfn('f').when([A], () => 1).when([B], () => 2);`),
});

test('json has a version, each type and each finding', () => {
  const { stdout, status } = run('check', '.', '--format', 'json');
  const at = (file: string, line: number) => ({ file, line, column: expect.any(Number) });
  const rest = {
    traits: ['Can(Fly)'],
    upheld: [],
    untried: [],
    untriedReturns: [],
    uncheckedMembers: [],
  };
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    ok: false,
    exitCode: status,
    summary: SUMMARY,
    modules: 5,
    ranAgain: [],
    types: [
      {
        ...rest,
        name: 'Kiwi',
        ok: false,
        location: at('a,b.ts', 2),
        implemented: [],
        misses: [
          {
            kind: 'miss',
            severity: 'error',
            message: MISS,
            location: at('a,b.ts', 2),
            trait: 'Fly',
            contract: 'fly',
            reason: 'Missing implementation',
            stub: STUB,
          },
        ],
      },
      {
        ...rest,
        name: 'Duck',
        ok: true,
        location: at('duck.ts', 2),
        implemented: ['Can(Fly) ⇢ fly(🔹, Number): String'],
        misses: [],
      },
    ],
    findings: [
      {
        kind: 'run',
        severity: 'fatal',
        message: 'loading throws.ts failed',
        location: at('throws.ts', 2),
        detail: 'Error: <&"]]> 100%\n::warning::forged \x1b[0m',
      },
      expect.objectContaining({ kind: 'tie', severity: 'warning', location: at('tie.ts', 3) }),
    ],
    notes: [],
    programs: [],
    accepted: 0,
    notChecked: {
      signatures: true,
      byNameSignatures: true,
      outsideTsconfig: [],
      untyped: [],
      entries: [],
      abstractBases: [],
      excluded: [],
      packages: [],
      components: [],
    },
  });
});

test('junit has a suite for each file, escapes all text, and leaves a text report in the log', () => {
  const { stdout } = run('check', '.', '--format', 'junit', '--output', 'reports/traits.xml');
  const xml = readFileSync(join(folder, 'reports/traits.xml'), 'utf8');
  const suite = (file: string, failures: number, errors: number): string =>
    `  <testsuite name="${file}" tests="1" failures="${failures}" errors="${errors}" skipped="0" file="${file}">\n`;
  expect(xml).toMatch(
    /^<\?xml version="1.0" encoding="UTF-8"\?>\n<testsuites name="binary-traits" tests="4" failures="1" errors="1">\n/,
  );
  expect(xml).toContain(`${suite('duck.ts', 0, 0)}    <testcase classname="duck.ts" name="Duck"/>`);
  expect(xml).toContain(
    `${suite('a,b.ts', 1, 0)}    <testcase classname="a,b.ts" name="Kiwi">\n` +
      `      <failure type="Missing implementation" message="${MISS}">${MISS}\n` +
      `  at a,b.ts:2\n  add: ${STUB}</failure>`,
  );
  expect(xml).toContain(
    'Error: &lt;&amp;&quot;]]&gt; 100%\n  ::warning::forged \\u001b[0m</error>',
  );
  expect(xml).toContain('<skipped type="tie"');
  expect(xml).toContain(`<system-out>${SUMMARY}</system-out>`);
  expect(stdout).toContain('❌ Kiwi is missing');
});

test('github annotates the gravest first, and lets no text become a command', () => {
  const { stdout, stderr } = node([COMMAND, 'check', '.', '--format', 'github'], {
    GITHUB_WORKSPACE: dirname(folder),
  });
  expect(stdout.replaceAll(basename(folder), 'app').replace(/,col=\d+/g, '')).toBe(
    [
      '✅ Duck: Can(Fly)',
      '::error file=app/throws.ts,line=2,title=binary-traits::loading throws.ts failed%0Aat throws.ts:2' +
        '%0AError: <&"]]> 100%25%0A::warning::forged \\u001b[0m',
      `::error file=app/a%2Cb.ts,line=2,title=Kiwi does not conform::${MISS}%0Aat a,b.ts:2%0Aadd: ${STUB}`,
      text`
        ::warning file=app/tie.ts,line=3,title=binary-traits::f would be ambiguous for a type that no module declares yet
        at tie.ts:3
        candidate: f(Can(A))   tie.ts:3
        candidate: f(Can(B))   tie.ts:3
        help: add f.when([AllOf(Can(A), Can(B))], …)`.replaceAll('\n', '%0A'),
      `${SUMMARY}\n`,
    ].join('\n'),
  );
  expect(stderr).toBe(' : :error::forged ## [error]too\n');
});

test("github's paths start at the repository, and it says when annotations are dropped", () => {
  const { node, folder } = project({
    '.git/HEAD': '',
    'app/fly.ts': FLY,
    'app/many.ts': flier('for (let n = 0; n < 11; n++) assignTo(class Bird {}, Fly);'),
  });
  const { stdout } = node([COMMAND, 'check', 'app', '--format', 'github'], {
    GITHUB_WORKSPACE: dirname(folder),
  });
  expect(stdout).toMatch(/^::error file=app\/many\.ts,/);
  expect(stdout).toContain('\nGitHub annotates only the first 10 of these 11 errors.\n');
});
