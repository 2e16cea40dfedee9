import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { derive, TraitError } from 'binary-traits';
import { relativePath, WORKING_FOLDER } from '../format';
import { isEsModule, isProjectFile } from '../project/manifest';
import { BATCH, HOOK, type Job, type Preload, type Progress } from '../protocol';
import { exportOf } from './assets';
import { authors } from './authors';
import { isLibraryFile, noteLibrary } from './built-ins';
import { begin, currentStep, send } from './channel';
import { compileAhead, hookRequire, load, type Host } from './commonjs-hooks';
import { reportDoubleLoads } from './double-loads';
import { loadNextEnvironment } from './environment';
import { Exports } from './exports';
import { isExcused, placesOf, Reported, reportError, unlessStuck } from './load-errors';
import { marks } from './marks';
import { registerEsmHooks } from './register-hooks';
import { Sources } from './sources';
import { AVOIDED, preloadSpecifier } from './specifiers';

const BATCH_SIZE = 1000;

export interface Loaded {
  /** The exports of each of the project's modules that came to its end. */
  readonly exported: ReadonlyMap<string, unknown>;
  /** Under `--calls`: the ES modules of installed packages. */
  readonly installed: readonly string[];
}

function restoreFolder(): void {
  if (process.cwd() !== WORKING_FOLDER) process.chdir(WORKING_FOLDER);
}

class Loader implements Host, Loaded {
  readonly exported = new Map<string, unknown>();
  readonly installed: string[] = [];
  private readonly ranAsEsm = new Set<string>();
  private readonly ranAsCommonJs = new Set<string>();
  /** The ES modules that ran, and whose exports only an import will give. */
  private readonly unread: string[] = [];
  private readonly linked = new Set<string>();
  /** Node would run a failed CommonJS module again for each importer, and repeat its declarations. */
  private readonly failures = new Map<string, unknown>();
  private readonly declaring = new Set<string>();
  private hasDeclared = false;
  private readonly watcher = { forget: () => (this.hasDeclared = true) };
  private hasEsmHooks = false;

  constructor(
    private readonly job: Job,
    private readonly jobFile: string,
  ) {
    derive.forgetOnChange(this.watcher);
    for (const file of job.avoid) {
      this.failures.set(file, new Reported(`${relativePath(file)} could not be loaded`));
    }
    const value = {
      reach: marks.reach,
      asset: exportOf,
      require: load,
      ran: (file: string) => this.endEsm(file),
    };
    Object.defineProperty(globalThis, HOOK, { value });
  }

  async loadAll(): Promise<void> {
    const { files, preloads, avoid } = this.job;
    for (const preload of preloads) {
      await this.preload(preload);
      if (!preload.importer) authors.shareAll();
    }
    for (const [index, file] of files.entries()) {
      if (this.exported.has(file) || avoid.includes(file)) continue;
      const progress = [index + 1, files.length] as const;
      if (isEsModule(file) && !this.linked.has(file)) {
        await this.link(files.slice(index, index + BATCH_SIZE).filter(isEsModule), progress);
      }
      begin({ id: file }, progress);
      if (this.job.calls) authors.begin();
      try {
        await this.run(file);
      } catch (error) {
        await this.fail(file, error);
      }
      await this.settle();
    }
    reportDoubleLoads(this.ranAsEsm, this.ranAsCommonJs);
  }

  /** They start a thread, which most CommonJS projects never need. */
  needEsmHooks(): void {
    if (this.hasEsmHooks) return;
    this.hasEsmHooks = true;
    registerEsmHooks(this.jobFile);
  }

  runCommonJs(module: NodeJS.Module, file: string, body: () => void): void {
    if (this.failures.has(file)) throw this.failures.get(file);
    const run = (): void => (this.job.calls ? authors.runCommonJs(file, body) : body());
    if (!isProjectFile(file)) {
      run();
      if (isLibraryFile(file)) noteLibrary(file);
      return;
    }
    if (this.ranAsEsm.has(file) && this.exported.has(file)) {
      module.exports = Object.defineProperty({ ...this.exported.get(file)! }, '__esModule', {
        value: true,
      });
      return;
    }
    const outer = currentStep()!;
    const isImported = outer.id !== file;
    if (isImported) {
      this.credit(outer.id);
      begin({ id: file });
    }
    try {
      run();
      this.exported.set(file, module.exports);
    } catch (error) {
      this.failures.set(file, error);
      throw error;
    } finally {
      this.ranAsCommonJs.add(file);
      this.end(file, this.failures.has(file));
      this.judge(file);
      if (isImported) begin(outer);
    }
  }

  /** What it sets up may be what makes the rest safe to run, so its failure ends the load. */
  private async preload(preload: Preload): Promise<void> {
    const { name, file, importer } = preload;
    const step = file ? { id: file } : { id: name, activity: `loading ${name}` };
    if (this.job.avoid.includes(step.id)) {
      if (importer) return;
      throw new Reported();
    }
    begin(step);
    if (this.job.calls) authors.begin();
    if (importer) await this.tryPackage(preload, importer);
    else if (file) await this.run(file);
    else await this.import(preloadSpecifier(preload));
    await this.settle();
  }

  /** An entry may import a package that loads only in a browser, and that the rest can do without. */
  private async tryPackage(preload: Preload, importer: string): Promise<void> {
    try {
      if (isEsModule(importer)) await this.import(preloadSpecifier(preload));
      else createRequire(importer)(preload.name);
    } catch {
      // A module that needs it fails in its turn.
    }
  }

  private async run(file: string): Promise<void> {
    if (isEsModule(file)) await this.import(pathToFileURL(file).href, file);
    else this.exported.set(file, load(file));
  }

  private async import(specifier: string, file?: string): Promise<void> {
    this.needEsmHooks();
    // A module that exports `then` would be taken for a promise if it were returned.
    await unlessStuck(import(specifier).then((all) => void (file && this.exported.set(file, all))));
  }

  private async fail(file: string, error: unknown): Promise<void> {
    if ((error as { code?: unknown })?.code === AVOIDED) return;
    if (isEsModule(file)) {
      this.end(file, true);
      this.judge(file);
    }
    if (error instanceof TraitError && error.code === 'conflict') send({ kind: 'conflict' });
    if (await isExcused(error, file, this.job.chosenTsconfig)) return;
    // The CommonJS module where an error began is the first to fail with it.
    const [source] = [...this.failures].find(([, failure]) => failure === error) ?? [];
    // An ES module that an import runs is the outermost on the stack.
    const running = error instanceof TraitError ? placesOf(error).at(-1)?.file : undefined;
    reportError(error, { id: source ?? running ?? file });
  }

  private async settle(): Promise<void> {
    for (let file; (file = this.unread.shift());) {
      if (!this.exported.has(file))
        await this.import(pathToFileURL(file).href, file).catch(() => {});
      this.judge(file);
    }
    restoreFolder();
    // Lets stray errors surface beside their module, and tsx write its cache.
    await nextTurn();
  }

  /** Imported by one module, files are read side by side. Its first import throws, so none runs. */
  private async link(files: readonly string[], progress: Progress): Promise<void> {
    for (const file of files) this.linked.add(file);
    if (this.job.avoid.includes(BATCH.id)) return;
    begin(BATCH, progress);
    const barrel = join(this.job.scratch, `batch-${progress[0]}.mjs`);
    const urls = ['data:text/javascript,throw 0', ...files.map((file) => pathToFileURL(file))];
    writeFileSync(barrel, urls.map((url) => `import ${JSON.stringify(url)};`).join('\n'));
    // A file that cannot be read fails again when its turn comes.
    await this.import(pathToFileURL(barrel).href).catch(() => {});
  }

  private endEsm(file: string): void {
    if (this.job.calls) authors.endEsm(file);
    if (!isProjectFile(file)) return void this.installed.push(file);
    this.ranAsEsm.add(file);
    this.unread.push(file);
    this.end(file);
  }

  private end(file: string, threw = false): void {
    this.credit(file);
    send({ kind: 'ran', file, threw });
  }

  /** Puts what was declared since the last look down to this module. */
  private credit(file: string): void {
    if (this.hasDeclared) this.declaring.add(file);
    this.hasDeclared = false;
    derive.forgetOnChange(this.watcher);
  }

  private judge(file: string): void {
    if (this.declaring.has(file)) return;
    const { classes } = new Exports(new Map([[file, this.exported.get(file)]]));
    if (classes.length === 0) send({ kind: 'inert', file });
  }
}

/** Runs the job's modules. */
export async function loadModules(job: Job, jobFile: string): Promise<Loaded> {
  loadNextEnvironment(job.files);
  const sources = new Sources(job);
  const ahead = job.files.filter((file) => file in job.prepared && !isEsModule(file));
  const compiled = await compileAhead(ahead, sources);
  (load('tsx/cjs/api') as typeof import('tsx/cjs/api')).register();
  const loader = new Loader(job, jobFile);
  hookRequire(loader, sources, compiled);
  await loader.loadAll();
  return loader;
}
