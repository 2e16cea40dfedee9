import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

const BLOCK = `\
┌ Info: Generated code
│   code =
│    isTrait(Swim) = true
│    traitOf(Swim, Any) = Cannot(Swim)
└ @ [eval]:3
`;

/** Has the process believe that its standard error is a terminal. */
const ON_TERMINAL = "require('node:tty').isatty = () => true;";

/** Declares a trait in a new process, after `setUp`, with only these variables set. */
function run(env: Record<string, string>, setUp = '') {
  const program = `const { setVerbose, trait } = require('binary-traits');\n${setUp}\ntrait(class Swim {});`;
  const cwd = join(__dirname, '..', '..');
  const { status, stdout, stderr } = spawnSync(process.execPath, ['-e', program], {
    cwd,
    env,
    encoding: 'utf8',
  });
  expect(status).toBe(0);
  return { stdout, stderr };
}

function expectColoured(output: string): void {
  expect(output).toContain('\u001b[36m┌ Info:');
  expect(stripVTControlCharacters(output)).toBe(BLOCK);
}

describe('BINARY_TRAITS_VERBOSE', () => {
  test.each(['1', 'true'])('=%s prints to standard error from the start', (value) => {
    expect(run({ BINARY_TRAITS_VERBOSE: value })).toEqual({ stdout: '', stderr: BLOCK });
  });

  test.each(['0', ''])('=%s prints nothing', (value) => {
    expect(run({ BINARY_TRAITS_VERBOSE: value })).toEqual({ stdout: '', stderr: '' });
  });

  test('leaves out what the add-ons declare as they load', () => {
    const setUp = "require('binary-traits/algebra');";
    expect(run({ BINARY_TRAITS_VERBOSE: '1' }, setUp).stderr).toBe(BLOCK);
  });

  test('yields to setVerbose(false)', () => {
    expect(run({ BINARY_TRAITS_VERBOSE: '1' }, 'setVerbose(false);').stderr).toBe('');
  });
});

describe('colour', () => {
  const terminal = { BINARY_TRAITS_VERBOSE: '1', TERM: 'xterm-256color' };

  test('is used on a terminal, and not in a pipe', () => {
    expectColoured(run(terminal, ON_TERMINAL).stderr);
    expect(run(terminal).stderr).toBe(BLOCK);
  });

  test.each([{ NO_COLOR: '1' }, { FORCE_COLOR: '0' }, { TERM: 'dumb' }])(
    'is left out on a terminal under %j',
    (env) => {
      expect(run({ ...terminal, ...env } as typeof terminal, ON_TERMINAL).stderr).toBe(BLOCK);
    },
  );

  test('is used in a pipe under FORCE_COLOR', () => {
    expectColoured(run({ ...terminal, FORCE_COLOR: '1' }).stderr);
  });

  test("never reaches a writer of one's own just because standard error is a terminal", () => {
    const setUp = `${ON_TERMINAL} setVerbose(true, { write: (text) => process.stdout.write(text) });`;
    expect(run(terminal, setUp)).toEqual({ stdout: BLOCK, stderr: '' });
  });
});
