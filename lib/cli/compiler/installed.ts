// The TypeScript that a project installed. This package brings none.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type TypeScript from 'typescript';
import { relativePath } from '../format';
import { readManifest } from '../project/manifest';
import { UsageError } from '../usage-error';
import { startClassic } from './classic';
import { startNative } from './native';
import type { Session } from './program';

export interface Compiler {
  /** That of the API, if there is one. */
  readonly version: string;
  /** Its `tsc`. */
  readonly script: string;
  /** Absent if it has no API, as 7.0 has none. */
  readonly session?: Session;
}

/** The API of TypeScript 6, which its makers publish for use beside 7.0. */
const SIDE_API = '@typescript/typescript6';
const TOO_OLD = /^([0-4]\.|5\.[0-2]\.)/;

function find(name: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}

function manifestsFor(tsconfig: string): string[] {
  return ['typescript', SIDE_API].flatMap((name) => find(`${name}/package.json`, tsconfig) ?? []);
}

async function startApi(tsconfig: string): Promise<Partial<Compiler>> {
  const paths = ['typescript/sync', 'typescript/ast'].flatMap((name) => find(name, tsconfig) ?? []);
  if (paths.length > 1) {
    const [sync, ast] = await Promise.all(paths.map((path) => import(pathToFileURL(path).href)));
    return { session: startNative(sync, ast) };
  }
  for (const name of ['typescript', SIDE_API].filter((one) => find(one, tsconfig))) {
    const ts = createRequire(tsconfig)(name) as typeof TypeScript;
    if (typeof ts.createProgram === 'function') {
      return { session: startClassic(ts), version: ts.version };
    }
  }
  return {};
}

/** Before 6, a tsconfig with no `target` means ES5. */
export function defaultsToEs5(tsconfig: string): boolean {
  const [manifest] = manifestsFor(tsconfig);
  return parseInt(String(readManifest(manifest).fields.version)) < 6;
}

export function isTooOld(version: string): boolean {
  return TOO_OLD.test(version);
}

/** Without an API, `--calls` would pass having checked no call. */
export function rejectLackOfApi({ version, session }: Compiler): void {
  if (session) return;
  throw new UsageError(
    `--calls needs the compiler's API, which TypeScript ${version} lacks`,
    `npm install --save-dev ${SIDE_API}`,
  );
}

/** The packages of a workspace mostly share one. */
export class Compilers {
  private readonly started = new Map<string, Compiler>();

  /** The compiler to check types with. */
  async for(tsconfig: string): Promise<Compiler | undefined> {
    const compiler = await this.ofAnyAgeFor(tsconfig);
    if (!compiler || !isTooOld(compiler.version)) return compiler;
    throw new UsageError(
      `TypeScript ${compiler.version}, which is installed for ${relativePath(tsconfig)}, is too old for --types and --calls`,
      'npm install --save-dev typescript@5.9',
    );
  }

  /** One that is too old to check types can still emit decorator metadata. */
  async ofAnyAgeFor(tsconfig: string): Promise<Compiler | undefined> {
    const manifests = manifestsFor(tsconfig);
    const key = manifests.join();
    if (key && !this.started.has(key)) {
      const { bin, version } = readManifest(manifests[0]).fields;
      const script = join(dirname(manifests[0]), (bin as { tsc?: string })?.tsc ?? 'bin/tsc');
      this.started.set(key, { version: String(version), script, ...(await startApi(tsconfig)) });
    }
    return this.started.get(key);
  }

  close(): void {
    for (const { session } of this.started.values()) session?.close();
  }
}
