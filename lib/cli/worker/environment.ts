// The variables that a framework reads from `.env` files, as it does in development.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import * as util from 'node:util';
import { nearestManifest, type Manifest } from '../project/manifest';

interface NextEnv {
  loadEnvConfig(folder: string, isDevelopment: boolean, log: Pick<Console, 'info' | 'error'>): void;
}

// A later file overrides an earlier one.
const VITE_FILES = ['.env', '.env.local', '.env.development', '.env.development.local'];
const NEXT_FILES = ['.env', '.env.development', '.env.local', '.env.development.local'];

function variablesIn(folder: string, names: readonly string[]): NodeJS.ProcessEnv {
  const written = names
    .map((name) => join(folder, name))
    .filter((path) => existsSync(path))
    // Node has a parser from 20.12 on.
    .map((path) => util.parseEnv?.(readFileSync(path, 'utf8')));
  return Object.assign({}, ...written, process.env);
}

/** The `import.meta.env` that Vite gives a module that it runs in Node. */
export function viteEnvironmentFor(file: string): Record<string, unknown> {
  const folder = dirname(nearestManifest(dirname(file))?.file ?? file);
  const variables = Object.entries(variablesIn(folder, VITE_FILES));
  return {
    ...Object.fromEntries(variables.filter(([name]) => name.startsWith('VITE_'))),
    ...{ BASE_URL: '/', MODE: 'development', DEV: true, PROD: false, SSR: true },
  };
}

function usesNext(manifest: Manifest | undefined): manifest is Manifest {
  const { dependencies, devDependencies } = manifest?.fields ?? {};
  return [dependencies, devDependencies].some((list) => 'next' in Object(list));
}

function nextEnvOf({ file }: Manifest): NextEnv | undefined {
  try {
    // pnpm lets only Next.js itself find it.
    return createRequire(createRequire(file).resolve('next/package.json'))('@next/env');
  } catch {
    return undefined;
  }
}

/** If the files are of a Next.js application, puts its variables in `process.env`. */
export function loadNextEnvironment(files: readonly string[]): void {
  const manifest = files.map((file) => nearestManifest(dirname(file))).find(usesNext);
  if (!manifest) return;
  const folder = dirname(manifest.file);
  const own = nextEnvOf(manifest);
  const isDevelopment = process.env.NODE_ENV !== 'production';
  if (own) own.loadEnvConfig(folder, isDevelopment, { info() {}, error: console.error });
  else Object.assign(process.env, variablesIn(folder, NEXT_FILES));
}
