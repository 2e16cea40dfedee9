// Node's module hooks, in their own thread. They wrap those of tsx.
import { readFileSync } from 'node:fs';
import type { LoadFnOutput, LoadHook, ResolveFnOutput, ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { esbuild } from '../project/esbuild';
import { isEsModule, isProjectFile, MODULE } from '../project/manifest';
import { exportsOf } from '../project/outline';
import { HOOK, type Job } from '../protocol';
import {
  compiledAway,
  isAsset,
  isComponent,
  mayBeMissing,
  namedExportsOf,
  splitQuery,
  type Asset,
} from './assets';
import { bundlerEntryOf } from './bundler-entry';
import { send } from './channel';
import { facadeOf, isCommonJs } from './commonjs-names';
import { namesImported } from './imported-names';
import { Sources } from './sources';
import { AVOIDED, PRELOAD, readPreload } from './specifiers';

interface Tsx {
  initialize(data: object): Promise<void>;
  resolve: ResolveHook;
  load: LoadHook;
}

let job: Job;
let sources: Sources;
/** Unset while it loads, which is through these hooks. */
let tsx: Tsx;
/** The URLs of the job's ES modules. They are real paths, and need no resolving. */
let listed: ReadonlySet<string>;
/** By URL, the JavaScript of each ES module that has been loaded. */
const codes = new Map<string | undefined, LoadFnOutput['source']>();
/** The URLs of the modules that `facadeOf` made. */
const facades = new Set<string | undefined>();
let requests = 0;

export async function initialize(jobFile: string): Promise<void> {
  job = JSON.parse(readFileSync(jobFile, 'utf8'));
  sources = new Sources(job);
  listed = new Set(job.files.filter(isEsModule).map((file) => pathToFileURL(file).href));
  tsx = await import('tsx/esm' as string);
  await tsx.initialize({});
}

/** With a query, a URL names another instance of a module, which the user asked for. */
function pathOf(url = ''): string | undefined {
  return /^file:[^?#]*$/.test(url) ? fileURLToPath(url) : undefined;
}

function projectModuleAt(url?: string): string | undefined {
  const file = pathOf(url);
  return file && MODULE.test(file) && isProjectFile(file) && !file.startsWith(job.scratch)
    ? file
    : undefined;
}

function callOfWorker(method: string, argument: unknown): string {
  return `globalThis.${HOOK}.${method}(${JSON.stringify(argument)})`;
}

function moduleOf(source: string): ResolveFnOutput {
  return { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true };
}

function namesWanted(specifier: string, parentURL: string | undefined): string[] {
  const code = codes.get(parentURL) ?? '';
  return namesImported(typeof code === 'string' ? code : new TextDecoder().decode(code), specifier);
}

function standIn(asset: Asset, wanted: readonly string[] = []): ResolveFnOutput {
  const named = [...new Set([...namedExportsOf(asset), ...wanted])].map(
    (name, n) =>
      `const e${n} = ${callOfWorker('asset', { ...asset, name })}; export { e${n} as ${name} };`,
  );
  return moduleOf([`export default ${callOfWorker('asset', asset)};`, ...named].join(''));
}

function withNames(resolved: ResolveFnOutput, names: readonly string[]): ResolveFnOutput {
  if (names.length === 0) return resolved;
  const facade = moduleOf(facadeOf(resolved.url, names));
  facades.add(facade.url);
  return facade;
}

const resolveWithTsx: ResolveHook = async (specifier, context, next) => {
  let plain: ResolveFnOutput | undefined;
  const resolved = await tsx.resolve(specifier, context, async (...request) => {
    plain = await next(...request);
    const file = projectModuleAt(plain.url);
    // Left to find the format, tsx would stumble on a package.json with a byte-order mark.
    if (file) plain = { ...plain, format: isEsModule(file) ? 'module' : 'commonjs' };
    return plain;
  });
  // tsx gives a CommonJS module other URLs, under which it would run again.
  return plain?.format === 'commonjs' && projectModuleAt(plain.url) ? plain : resolved;
};

const resolveModule: ResolveHook = async (specifier, context, next) => {
  for (const file of sources.aliasesOf(specifier, pathOf(context.parentURL) ?? '')) {
    try {
      return await resolveWithTsx(pathToFileURL(file).href, context, next);
    } catch {
      // As for the compiler, the next candidate is tried, and then the specifier itself.
    }
  }
  try {
    return await resolveWithTsx(specifier, context, next);
  } catch (error) {
    const importer = projectModuleAt(context.parentURL);
    const file = importer && bundlerEntryOf(specifier, importer, error);
    if (!file) throw error;
    return resolveWithTsx(pathToFileURL(file).href, context, next);
  }
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (!tsx) return next(specifier, context);
  if (listed.has(specifier)) return { url: specifier, format: 'module', shortCircuit: true };
  if (facades.has(context.parentURL))
    return { url: specifier, format: 'commonjs', shortCircuit: true };
  if (specifier.startsWith(PRELOAD)) {
    const [name, parentURL] = readPreload(specifier);
    return resolveModule(name, { ...context, parentURL }, next);
  }
  const importer = pathOf(context.parentURL);
  const replaced = importer && compiledAway(specifier, importer);
  if (replaced) return standIn(replaced);
  const order = requests++;
  const from = projectModuleAt(context.parentURL);
  const { path, query } = specifier.startsWith('data:')
    ? { path: specifier, query: undefined }
    : splitQuery(specifier);
  const standInAt = (place: string): ResolveFnOutput => {
    const asset = { path: place, query };
    return standIn(asset, isComponent(asset) ? namesWanted(specifier, context.parentURL) : []);
  };
  let resolved: ResolveFnOutput;
  try {
    resolved = await resolveModule(path, context, next);
  } catch (error) {
    if (mayBeMissing(path)) return standInAt(path);
    throw error;
  }
  const file = pathOf(resolved.url);
  if (file && (query || isAsset(file))) return standInAt(file);
  const to = projectModuleAt(resolved.url);
  if (from && to) send({ kind: 'import', from, to, order });
  // The exports of the project's TypeScript are known exactly, and a misspelt one is an error.
  const isOpaque = from && file?.endsWith('js') && isCommonJs(file, resolved.format);
  return isOpaque ? withNames(resolved, namesWanted(specifier, context.parentURL)) : resolved;
};

/** An ES module that stands for a CommonJS one, so that `require` alone runs that. */
async function bridgeTo(file: string): Promise<LoadFnOutput> {
  // What is wrong with the file shows when it is required.
  const names = file.endsWith('.cjs')
    ? undefined
    : await exportsOf(file, job.chosenTsconfig).catch(() => []);
  if (!names) return { format: 'commonjs', shortCircuit: true };
  const named = names
    .filter((name) => name !== 'default')
    .map(
      (name, n) =>
        `const e${n} = all[${JSON.stringify(name)}]; export { e${n} as ${JSON.stringify(name)} };`,
    );
  const source = [
    `const all = ${callOfWorker('require', file)}; export default all;`,
    ...named,
  ].join('\n');
  return { format: 'module', source, shortCircuit: true };
}

type NextLoad = Parameters<LoadHook>[2];

function withText(source: string | undefined, next: NextLoad): NextLoad {
  return source === undefined
    ? next
    : async (...request) => ({ ...(await next(...request)), source });
}

export const load: LoadHook = async (url, context, next) => {
  if (!tsx) return next(url, context);
  const file = projectModuleAt(url);
  if (!file) {
    const installed = pathOf(url);
    const loaded = await tsx.load(url, context, next);
    if (loaded.format === 'module') codes.set(url, loaded.source);
    const isWanted =
      job.calls && installed && loaded.format === 'module' && !installed.startsWith(job.scratch);
    return isWanted
      ? { ...loaded, source: `${loaded.source}\n;${callOfWorker('ran', installed)};` }
      : loaded;
  }
  if (job.avoid.includes(file)) {
    throw Object.assign(new Error(`${file} could not be loaded`), { code: AVOIDED });
  }
  if (!isEsModule(file)) return bridgeTo(file);
  const work = sources.workFor(file, 'esm');
  const code = work
    ? (await esbuild().transform(...work)).code
    : (await tsx.load(url, context, withText(job.prepared[file], next))).source;
  codes.set(url, code);
  // At the end, it moves nothing that the source map speaks of.
  return {
    format: 'module',
    source: `${code}\n;${callOfWorker('ran', file)};`,
    shortCircuit: true,
  };
};
