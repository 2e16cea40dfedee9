// The TypeScript that a project installed. This package brings none.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readManifest } from '../project/manifest';
import { startClassic } from './classic';
import { startNative } from './native';
import type { Session } from './program';

export interface Compiler {
  readonly version: string;
  /** Its `tsc`. */
  readonly script: string;
  /** Absent if it has no API, as 7.0 has none. */
  readonly session?: Session;
}

function find(name: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}

async function startSession(tsconfig: string): Promise<Session | undefined> {
  const paths = ['typescript/sync', 'typescript/ast'].flatMap((name) => find(name, tsconfig) ?? []);
  if (paths.length > 1) {
    const [sync, ast] = await Promise.all(paths.map((path) => import(pathToFileURL(path).href)));
    return startNative(sync, ast);
  }
  const ts = find('typescript', tsconfig) && createRequire(tsconfig)('typescript');
  return typeof ts?.createProgram === 'function' ? startClassic(ts) : undefined;
}

/** The packages of a workspace mostly share one. */
export class Compilers {
  private readonly started = new Map<string, Compiler>();

  async for(tsconfig: string): Promise<Compiler | undefined> {
    const manifest = find('typescript/package.json', tsconfig);
    if (manifest && !this.started.has(manifest)) {
      const { bin, version } = readManifest(manifest).fields;
      const script = join(dirname(manifest), (bin as { tsc?: string })?.tsc ?? 'bin/tsc');
      this.started.set(manifest, {
        version: String(version),
        script,
        session: await startSession(tsconfig),
      });
    }
    return this.started.get(manifest ?? '');
  }

  close(): void {
    for (const { session } of this.started.values()) session?.close();
  }
}
