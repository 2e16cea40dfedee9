// What `init` learns of a project, from its files alone. Nothing is run.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { Compilers } from '../compiler/installed';
import { relativePath } from '../format';
import { findModules } from '../project/files';
import type { Manifest } from '../project/manifest';
import { outlineOf } from '../project/outline';
import { tsconfigsFor, type Tsconfig } from '../project/tsconfig';
import { UsageError } from '../usage-error';
import { entriesOf } from './entries';

/** A tool's settings file. It need not exist yet. */
export interface ToolConfig {
  readonly file: string;
  readonly exists: boolean;
  readonly imports: readonly string[];
}

export interface Survey {
  /** Whether package.json lists the package. */
  uses(name: string): boolean;
  readonly hasPage: boolean;
  readonly tsconfig?: Tsconfig;
  readonly hasAstro: boolean;
  readonly typescript?: { readonly version: string; readonly hasApi: boolean };
  readonly configs: Readonly<Record<'vite' | 'vitest' | 'next', ToolConfig>>;
  /** What suits the project as the "binary-traits" key. */
  readonly settings: object;
}

const SOURCE_FOLDERS = ['src', 'lib', 'source'];
/** The packages whose components are files that only a bundler can load, and are named after them. */
const COMPONENT_KINDS = ['vue', 'svelte', 'astro'];

async function configOf(tool: string, folder: string): Promise<ToolConfig> {
  const [found] = globSync(`${tool}.config.{js,mjs,cjs,ts,mts,cts}`, { cwd: folder }).sort();
  const file = join(folder, found ?? `${tool}.config.ts`);
  const imports = found ? (await outlineOf(file, undefined)).specifiers : [];
  return { file: relativePath(file), exists: !!found, imports };
}

/** A new project may have none yet. */
function modulesIn(path: string, folder: string): readonly string[] {
  try {
    return findModules([path], folder, undefined).files;
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}

async function typescriptOf({ file }: Manifest): Promise<Survey['typescript']> {
  const compilers = new Compilers();
  const compiler = await compilers.ofAnyAgeFor(file);
  compilers.close();
  return compiler && { version: compiler.version, hasApi: !!compiler.session };
}

export async function survey(manifest: Manifest): Promise<Survey> {
  const folder = dirname(manifest.file);
  const { dependencies, devDependencies, peerDependencies } = manifest.fields;
  const uses = (name: string): boolean =>
    [dependencies, devDependencies, peerDependencies].some((list) => name in Object(list));
  const has = (path: string): boolean => existsSync(join(folder, path));
  // Without `src`, a Next.js application has its code in any folder, of which `lib` is only one.
  const root = (uses('next') ? ['src'] : SOURCE_FOLDERS).find(has) ?? '.';
  const files = [...modulesIn(root, folder), join(folder, root, 'index.ts')];
  const tsconfig = tsconfigsFor(files, undefined)[0]?.[0];
  const entries = await entriesOf(manifest, uses);
  // With no entry to lead to it, a module that only a component imports would be taken for a script.
  const mains =
    entries.length === 0 && COMPONENT_KINDS.some(uses)
      ? [`${root}/main.ts`, `${root}/main.js`].filter(has)
      : [];
  const [vite, vitest, next] = await Promise.all(
    ['vite', 'vitest', 'next'].map((tool) => configOf(tool, folder)),
  );
  return {
    uses,
    hasPage: has('index.html'),
    tsconfig,
    hasAstro: uses('astro'),
    typescript: await typescriptOf(manifest),
    configs: { vite, vitest, next },
    settings: {
      include: [root, ...mains.map((path) => `!${path}`)],
      ...(entries[0] && { entries }),
      // A check should not start a server.
      ...(!mains[0] && { skipEntries: true }),
      ...(uses('@angular/core') && { import: ['@angular/compiler'] }),
    },
  };
}
