// Follows docs/tutorial.md as a reader would. UPDATE_DOCS=1 writes what its commands print into it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { read } from '../support/manual';
import { ROOT } from '../support/root';
import { COMMAND, project } from './cli/project';

const PAGE = 'docs/tutorial.md';
const BLOCK = /^```(jsonc|typescript|diff|console)\n(.*)\n([^]*?)^```$/gm;
const SCRIPTS = { tsx: require.resolve('tsx/cli'), 'binary-traits': COMMAND };

const manifest = { type: 'module', dependencies: { 'binary-traits': '*' } };
const { folder, write, node } = project({ 'package.json': manifest }, [
  'typescript',
  '@types/node',
]);

/** A diff has one line that is there, and then the line to add. */
function addLine(file, diff) {
  const [present, added] = diff.split('\n').map((line) => `${line.slice(1)}\n`);
  write({ [file]: readFileSync(join(folder, file), 'utf8').replace(present, present + added) });
}

function run(line) {
  const [variable, command] = line.replace('$ ', '').split('npx ');
  const [name, ...args] = command.split(' ');
  const env = variable ? Object.fromEntries([variable.trim().split('=')]) : {};
  const { status, stdout, stderr } = node([SCRIPTS[name], ...args], env);
  return { status, output: stderr + stdout };
}

test('each command prints what the page shows, and only the first check fails', () => {
  const statuses = [];
  const followed = read(PAGE).replace(BLOCK, (block, language, first, rest) => {
    if (language === 'diff') addLine(first.slice(4), rest);
    else if (language !== 'console') write({ [first.slice(3)]: `${first}\n${rest}` });
    if (language !== 'console') return block;
    const { status, output } = run(first);
    statuses.push(status);
    if (!rest.startsWith('…')) return `\`\`\`console\n${first}\n${output}\`\`\``;
    for (const excerpt of rest.split('…\n')) expect(output).toContain(excerpt);
    return block;
  });
  if (process.env.UPDATE_DOCS) writeFileSync(join(ROOT, PAGE), followed);
  expect(followed).toBe(read(PAGE));
  expect(statuses).toEqual([0, 0, 0, 1, 0]);
  expect(node([require.resolve('typescript/bin/tsc'), '--noEmit']).stdout).toBe('');
});
