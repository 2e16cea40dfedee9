import { writeFileSync } from 'node:fs';
import { createRequire, register as registerHooks } from 'node:module';
import { dirname, join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isEsModule, MODULE } from '../project/manifest';
import { BATCH, type Job, type Progress } from '../protocol';
import { relativePath, WORKING_FOLDER } from '../format';
import { isLibraryFile, noteLibrary } from './built-ins';
import { begin, currentStep, send } from './channel';
import { isProjectFile, Reported, reportError, unlessStuck } from './load-errors';

const EXTENSIONS = ['.js', '.jsx', '.mjs', '.ts', '.tsx', '.mts', '.cts'];
const BATCH_SIZE = 1000;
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

function restoreFolder(): void {
  if (process.cwd() !== WORKING_FOLDER) process.chdir(WORKING_FOLDER);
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
    let batched = this.job.avoid.includes(BATCH.id) ? Infinity : 0;
    for (const file of this.queue) {
      if (position++ >= batched && !this.exported.has(file) && isEsModule(file)) {
        const next = [...this.queue].slice(position - 1, position - 1 + BATCH_SIZE);
        batched = position - 1 + next.length;
        await this.importTogether(next.filter(isEsModule), [position, this.queue.size]);
      }
      if (this.exported.has(file) || this.job.avoid.includes(file)) continue;
      begin({ id: file }, [position, this.queue.size]);
      try {
        if (isEsModule(file)) await unlessStuck(this.import(file));
        else this.exported.set(file, load(file));
      } catch (error) {
        if ((error as { code?: unknown })?.code !== AVOIDED)
          reportError(error, { id: this.sourceOf(error) ?? file });
      }
      restoreFolder();
      // Lets stray errors surface beside their module, and tsx write its cache.
      await nextTurn();
    }
  }

  /** The CommonJS module where an error began: the first to fail with it. */
  private sourceOf(error: unknown): string | undefined {
    return [...this.failures].find(([, failure]) => failure === error)?.[0];
  }

  /** Imported by one module, files are read and compiled side by side, and still run in order. */
  private async importTogether(files: readonly string[], progress: Progress): Promise<void> {
    if (files.length < 2) return;
    begin(BATCH, progress);
    this.needEsmHooks();
    const barrel = join(this.job.scratch, `batch-${progress[0]}.mjs`);
    const lines = files.map(
      (file, n) => `export * as m${n} from ${JSON.stringify(pathToFileURL(file))};`,
    );
    writeFileSync(barrel, lines.join('\n'));
    try {
      const all: Record<string, unknown> = await unlessStuck(import(pathToFileURL(barrel).href));
      files.forEach((file, n) => this.exported.set(file, all[`m${n}`]));
    } catch {
      // They are imported singly next. None runs twice, and the one at fault fails again.
    }
    restoreFolder();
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
        // Without its query, a URL would name a second instance of the module.
        const file = /^file:[^?#]*$/.test(url) ? fileURLToPath(url) : '';
        if (!isProjectFile(file) || !MODULE.test(file) || !isEsModule(file)) return;
        if (dirname(file) === this.job.scratch) return;
        this.queue.add(file);
        send({ kind: 'read', file });
      },
    });
    const avoided = this.job.avoid.filter((id) => MODULE.test(id));
    if (avoided.length > 0) refuseImports(avoided);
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
