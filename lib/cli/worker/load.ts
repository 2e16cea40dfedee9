import { createRequire, register as registerHooks } from 'node:module';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isEsModule, MODULE } from '../project/manifest';
import type { Job, Step } from '../protocol';
import { relativePath, WORKING_FOLDER } from '../words';
import { isLibraryFile, noteLibrary } from './built-ins';
import { begin, currentStep, send } from './channel';
import { isProjectFile, Reported, reportError, unlessStuck } from './mishaps';

const EXTENSIONS = ['.js', '.jsx', '.mjs', '.ts', '.tsx', '.mts', '.cts'];
const AVOIDED = 'ERR_BINARY_TRAITS_AVOIDED';

const load = createRequire(__filename);

function loading(file: string): Step {
  return { id: file, file, activity: `loading ${relativePath(file)}` };
}

/**
 * Watches each CommonJS module as it runs. Node would run one that failed again for each importer,
 * which would repeat its declarations.
 */
function watchCommonJs(avoid: readonly string[], exported: Map<string, unknown>): void {
  const failures = new Map<string, unknown>(
    avoid.map((file) => [file, new Reported(`${relativePath(file)} could not be loaded`)]),
  );
  for (const extension of EXTENSIONS) {
    const run = load.extensions[extension];
    if (!run) continue;
    load.extensions[extension] = (module, file) => {
      if (failures.has(file)) throw failures.get(file);
      if (!isProjectFile(file)) {
        run(module, file);
        return isLibraryFile(file) && noteLibrary(file);
      }
      const outer = currentStep()!;
      const isImported = outer.id !== file;
      if (isImported) begin(loading(file));
      try {
        run(module, file);
        exported.set(file, module.exports);
      } catch (error) {
        failures.set(file, error);
        throw error;
      } finally {
        if (isImported) begin(outer);
      }
    };
  }
}

/** Has an import of any of the files fail at once. */
function refuseImports(files: readonly string[]): void {
  const urls = JSON.stringify(files.map((file) => pathToFileURL(file).href));
  const hooks = `export function load(url, context, next) {
    if (!${urls}.includes(url)) return next(url, context);
    throw Object.assign(new Error(url + ' could not be loaded'), { code: '${AVOIDED}' });
  }`;
  registerHooks(`data:text/javascript,${encodeURIComponent(hooks)}`);
}

/** Runs the job's modules. Gives the exports of each, and of each project module that they import. */
export async function loadModules({ files, tsconfig, avoid }: Job): Promise<Map<string, unknown>> {
  const queue = new Set(files);
  const exported = new Map<string, unknown>();
  // Only as an ES module does tsx find its own ESM hooks.
  const [commonJs, esm] = await Promise.all([import('tsx/cjs/api'), import('tsx/esm/api')]);
  // The CommonJS hook takes its tsconfig from here alone.
  if (tsconfig) process.env.TSX_TSCONFIG_PATH = tsconfig;
  commonJs.register();
  esm.register({
    onImport(url) {
      const file = url.startsWith('file:') ? fileURLToPath(url) : '';
      if (!isProjectFile(file) || !MODULE.test(file) || !isEsModule(file)) return;
      queue.add(file);
      send({ kind: 'read', file });
    },
  });
  watchCommonJs(avoid, exported);
  if (avoid.length > 0) refuseImports(avoid);

  let done = 0;
  for (const file of queue) {
    send({ kind: 'progress', done: done++, total: queue.size });
    if (avoid.includes(file) || exported.has(file)) continue;
    const step = loading(file);
    begin(step);
    try {
      if (!isEsModule(file)) load(file);
      else
        await unlessStuck(
          import(pathToFileURL(file).href).then((all) => void exported.set(file, all)),
        );
    } catch (error) {
      if ((error as { code?: unknown })?.code !== AVOIDED) reportError(step.activity, error, file);
    }
    if (process.cwd() !== WORKING_FOLDER) process.chdir(WORKING_FOLDER);
    // Lets stray errors surface beside their module, and tsx write its cache.
    await nextTurn();
  }
  send({ kind: 'progress', done, total: done });
  return exported;
}
