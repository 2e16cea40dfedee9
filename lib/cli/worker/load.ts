import { createRequire, register as registerHooks } from 'node:module';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isEsModule, MODULE } from '../project/manifest';
import type { Job } from '../protocol';
import { relativePath, WORKING_FOLDER } from '../words';
import { isLibraryFile, noteLibrary } from './built-ins';
import { begin, currentStep, send } from './channel';
import { isProjectFile, Reported, reportError, unlessStuck } from './mishaps';

const EXTENSIONS = ['.js', '.jsx', '.mjs', '.ts', '.tsx', '.mts', '.cts'];
const AVOIDED = 'ERR_BINARY_TRAITS_AVOIDED';

const load = createRequire(__filename);

type Compiling = NodeJS.Module & { _compile(code: string, ...rest: unknown[]): unknown };

/** Calls back before a CommonJS module that has a dynamic import runs. */
function beforeDynamicImport(module: NodeJS.Module, action: () => void): void {
  const compile = (module as Compiling)._compile;
  (module as Compiling)._compile = function (code, ...rest) {
    if (/\bimport\s*\(/.test(code)) action();
    return compile.call(this, code, ...rest);
  };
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

class Loader {
  readonly exported = new Map<string, unknown>();
  /** Grows by each ES module that another imports, since only an import gives its exports. */
  private readonly queue: Set<string>;
  /** Node would run a failed CommonJS module again for each importer, and repeat its declarations. */
  private readonly failures = new Map<string, unknown>();
  private hasEsmHooks = false;

  constructor(
    private readonly job: Job,
    private readonly registerEsm: (options: { onImport(url: string): void }) => unknown,
  ) {
    this.queue = new Set(job.files);
    for (const file of job.avoid) {
      this.failures.set(file, new Reported(`${relativePath(file)} could not be loaded`));
    }
    for (const extension of EXTENSIONS) {
      const run = load.extensions[extension];
      if (run) load.extensions[extension] = (module, file) => this.runCommonJs(module, file, run);
    }
  }

  async loadAll(): Promise<void> {
    let position = 0;
    for (const file of this.queue) {
      position++;
      if (this.exported.has(file) || this.job.avoid.includes(file)) continue;
      begin({ id: file }, [position, this.queue.size]);
      try {
        if (isEsModule(file)) await unlessStuck(this.import(file));
        else load(file);
      } catch (error) {
        if ((error as { code?: unknown })?.code !== AVOIDED)
          reportError(error, { id: this.sourceOf(error) ?? file });
      }
      if (process.cwd() !== WORKING_FOLDER) process.chdir(WORKING_FOLDER);
      // Lets stray errors surface beside their module, and tsx write its cache.
      await nextTurn();
    }
  }

  /** The CommonJS module where an error began: the first to fail with it. */
  private sourceOf(error: unknown): string | undefined {
    return [...this.failures].find(([, failure]) => failure === error)?.[0];
  }

  private import(file: string): Promise<void> {
    this.needEsmHooks();
    return import(pathToFileURL(file).href).then((all) => void this.exported.set(file, all));
  }

  /** They start a thread, which most CommonJS projects never need. */
  private needEsmHooks(): void {
    if (this.hasEsmHooks) return;
    this.hasEsmHooks = true;
    this.registerEsm({
      onImport: (url) => {
        const file = url.startsWith('file:') ? fileURLToPath(url) : '';
        if (!isProjectFile(file) || !MODULE.test(file) || !isEsModule(file)) return;
        this.queue.add(file);
        send({ kind: 'read', file });
      },
    });
    if (this.job.avoid.length > 0) refuseImports(this.job.avoid);
  }

  private runCommonJs(
    module: NodeJS.Module,
    file: string,
    run: (module: NodeJS.Module, file: string) => unknown,
  ): void {
    if (this.failures.has(file)) throw this.failures.get(file);
    if (!this.hasEsmHooks) beforeDynamicImport(module, () => this.needEsmHooks());
    if (!isProjectFile(file)) {
      run(module, file);
      if (isLibraryFile(file)) noteLibrary(file);
      return;
    }
    const outer = currentStep()!;
    const isImported = outer.id !== file;
    if (isImported) begin({ id: file });
    try {
      run(module, file);
      this.exported.set(file, module.exports);
    } catch (error) {
      this.failures.set(file, error);
      throw error;
    } finally {
      if (isImported) begin(outer);
    }
  }
}

/** Runs the job's modules. Gives the exports of each, and of each project module that they import. */
export async function loadModules(job: Job): Promise<Map<string, unknown>> {
  // Only as an ES module does tsx find its own ESM hooks.
  const [commonJs, esm] = await Promise.all([import('tsx/cjs/api'), import('tsx/esm/api')]);
  // The CommonJS hook takes its tsconfig from here alone.
  if (job.tsconfig) process.env.TSX_TSCONFIG_PATH = job.tsconfig;
  commonJs.register();
  const loader = new Loader(job, esm.register);
  await loader.loadAll();
  return loader.exported;
}
