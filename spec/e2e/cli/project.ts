// Small projects in temporary folders, and the built command run in them.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from '../../support/root';

export const COMMAND = join(ROOT, 'dist', 'cli.js');

// The matrix runs these specs again with other versions of TypeScript and of Node.
const { SPEC_TSC, SPEC_NODE } = process.env;
export const NODE = SPEC_NODE ?? process.execPath;
export const ENVIRONMENT = { ...process.env, GITHUB_WORKSPACE: '', FORCE_COLOR: undefined };

export type Files = Record<string, string | Buffer | object>;

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

const NAMES =
  'Any, assign, assignTo, Can, Cannot, examples, implement, law, provided, required, Self, trait, traitfn';

/** A module whose first line imports the package. */
export function source(code: string): string {
  return `import { ${NAMES} } from 'binary-traits';\n${code}\n`;
}

/** A module whose first line also imports `Fly` from the same folder. */
export function flier(code: string): string {
  return `import { Fly } from './fly.js'; ${source(code)}`;
}

export function conforming(name: string): string {
  return flier(`@assign(Can(Fly)) export class ${name} { @implement(Fly) fly() { return ''; } }`);
}

export const FLY = source(`@trait export abstract class Fly {
  @required({ args: [Self, Number], returns: String })
  static fly: (self: Self, altitude: number) => string;
}`);

export const COMPILER_OPTIONS = {
  strict: true,
  target: 'es2022',
  module: 'node20',
  types: [],
  // The compiler's own lib files would take most of a run, and are not ours to check.
  skipDefaultLibCheck: true,
};

export function project(files: Files, packages: readonly string[] = []) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'cli spec é-')));
  folders.push(folder);
  const link = (target: string, name: string): void => {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(target, join(folder, 'node_modules', name), 'junction');
  };
  link(ROOT, 'binary-traits');
  for (const name of packages) {
    const other = name === 'typescript' && SPEC_TSC && dirname(dirname(SPEC_TSC));
    link(other || join(ROOT, 'node_modules', name), name);
  }
  const write = (added: Files): void => {
    for (const [name, content] of Object.entries(added)) {
      const isBytes = typeof content === 'string' || Buffer.isBuffer(content);
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), isBytes ? content : JSON.stringify(content));
    }
  };
  write({ 'package.json': {}, 'tsconfig.json': { compilerOptions: COMPILER_OPTIONS }, ...files });
  const node = (args: readonly string[], env: NodeJS.ProcessEnv = {}) =>
    spawnSync(NODE, args, {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: Infinity,
      timeout: 100_000,
      env: { ...ENVIRONMENT, ...env },
    });
  return { folder, write, link, node, run: (...args: string[]) => node([COMMAND, ...args]) };
}

/** A project that has TypeScript, and whose tsconfig includes `src`. */
export function typed(files: Files, options: object = {}, packages: readonly string[] = []) {
  const compilerOptions = { ...COMPILER_OPTIONS, skipLibCheck: true, lib: ['es2022'], ...options };
  const tsconfig = { compilerOptions, include: ['src'] };
  return project({ 'tsconfig.json': tsconfig, 'src/fly.ts': FLY, ...files }, [
    'typescript',
    ...packages,
  ]);
}

/** A statement that adds a line to `ran.log`. */
export function logs(line: string): string {
  return `process.getBuiltinModule('fs').appendFileSync(process.cwd() + '/ran.log', '${line}\\n');`;
}

export function logOf(folder: string): string[] {
  const log = join(folder, 'ran.log');
  return existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : [];
}

/** The names that a text report marks as conforming, sorted. */
export function passed(report: string): string[] {
  return Array.from(report.matchAll(/^✅ ([^\s:]+)/gm), ([, name]) => name).sort();
}

/** The first line of each fault in a text report. */
export function faults(report: string): string[] {
  return Array.from(report.matchAll(/^❌ (.*)/gm), ([, message]) => message);
}

export function warnings(report: string): string[] {
  return Array.from(report.matchAll(/^⚠️ (.*)/gm), ([, message]) => message);
}
