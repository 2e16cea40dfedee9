// Which module imports which, as a bundler would see it. Nothing is run.
import { readFileSync } from 'node:fs';
import { dirname, resolve as resolvePath } from 'node:path';
import type { ImportKind, Loader, Plugin, PluginBuild } from 'esbuild';
import { globSync } from 'tinyglobby';
import { remembered } from '../../support/maps';
import { groupBy, WORKING_FOLDER } from '../format';
import { esbuild } from './esbuild';
import { withGlobsExpanded } from './globs';
import { loadingConfigOf } from './jsconfig';
import { isEsModule, isProjectFile, MODULE } from './manifest';
import { COMPONENT, readComponent } from './markup';
import { THIS_PACKAGE } from './outline';
import { loaderFor } from './syntax';
import { packageOf } from './workspace';

/** The files of modules and components, in the order written. */
export interface Imports {
  eager: string[];
  /** Those behind `import()`. */
  readonly lazy: string[];
  /** Those that Vite's `?worker` makes programs of their own. */
  readonly workers: string[];
  /** The specifiers of the installed packages among the eager ones. */
  readonly packages: string[];
  readonly bySpecifier: Map<string, string>;
  /** For a lazy one, those that have been awaited by the time that it is asked for. */
  readonly after: Map<string, readonly string[]>;
}

/** An `import()`, or a `require` that may not run as its module loads. Both fields are specifiers. */
export interface LateImport {
  readonly specifier: string;
  readonly after: readonly string[];
  readonly isRequire: boolean;
}

type Read = (file: string) => { contents: string; loader: Loader };

const NESTED = Symbol('nested');

function none(): Imports {
  return {
    eager: [],
    lazy: [],
    workers: [],
    packages: [],
    bySpecifier: new Map(),
    after: new Map(),
  };
}

export function isSource(file: string): boolean {
  return isProjectFile(file) && (MODULE.test(file) || COMPONENT.test(file));
}

export class ImportGraph {
  private readonly imports = new Map<string, Imports>();
  private readonly resolutions = new Map<string, ReturnType<PluginBuild['resolve']>>();

  /** The installed packages whose own imports matter. */
  private readonly packages = new Set<unknown>();

  constructor(private readonly chosenTsconfig: string | undefined) {}

  /** The files that have been read. */
  get files(): string[] {
    return [...this.imports.keys()].filter(isSource);
  }

  /** Every file that one of those imports. */
  get imported(): Set<string> {
    return new Set([...this.imports.values()].flatMap(({ eager, lazy }) => [...eager, ...lazy]));
  }

  of(node: string): Imports {
    return this.imports.get(node) ?? none();
  }

  /** The nodes and all that they import, with or without what is behind `import()`. */
  closureOf(roots: Iterable<string>, withLazy = true, except?: ReadonlySet<string>): Set<string> {
    const found = new Set(roots);
    for (const node of found) {
      const { eager, lazy } = this.of(node);
      for (const next of withLazy ? [...eager, ...lazy] : eager)
        if (!except?.has(next)) found.add(next);
    }
    return found;
  }

  /** Reads some files, and all of the project's that they lead to. */
  async read(roots: readonly string[]): Promise<void> {
    const isNew = (node: string): boolean => !this.imports.has(node) && this.isWorthReading(node);
    for (let wave = roots.filter(isNew); wave.length > 0;) {
      const found = await this.scan(wave, (file) => this.sourceOf(file));
      for (const [file, imports] of found) this.imports.set(file, imports);
      const next = [...found.values()].flatMap(({ eager, lazy }) => [...eager, ...lazy]);
      wave = [...new Set(next)].filter(isNew);
    }
  }

  /** Reads the installed packages that some files are part of, and those that depend on them. */
  async readPackagesOf(files: readonly string[]): Promise<void> {
    for (const file of files)
      if (!isProjectFile(file)) this.packages.add(packageOf(file)?.fields.name);
    if (this.packages.size > 0) await this.read([...this.imported]);
  }

  /** Adds what only the compiler's syntax tree shows: when each of a file's late imports is made. */
  addTiming(file: string, late: readonly LateImport[]): void {
    const imports = this.of(file);
    for (const { specifier, after, isRequire } of late) {
      const target = imports.bySpecifier.get(specifier);
      if (!target) continue;
      if (isRequire && !imports.lazy.includes(target)) imports.lazy.push(target);
      if (isRequire) imports.eager = imports.eager.filter((one) => one !== target);
      const earlier = after.flatMap((one) => imports.bySpecifier.get(one) ?? []);
      imports.after.set(
        target,
        imports.after.get(target)?.filter((one) => earlier.includes(one)) ?? earlier,
      );
    }
  }

  /** A specifier by which the project reaches a file of another package. */
  packageSpecifierOf(file: string): string | undefined {
    const home = packageOf(file);
    const all = this.files
      .filter((importer) => packageOf(importer) !== home)
      .flatMap((importer) => [...this.of(importer).bySpecifier])
      .filter(([specifier, target]) => !specifier.startsWith('.') && packageOf(target) === home);
    const direct = all.find(([, target]) => target === file);
    return (direct ?? all.find(([, target]) => this.closureOf([target], false).has(file)))?.[0];
  }

  /** Decorator metadata keeps imports that the source has only as types. `emitted` is the compiler's output. */
  async addEmitted(emitted: ReadonlyMap<string, string>): Promise<void> {
    const files = [...emitted.keys()].filter((file) => this.imports.has(file));
    const found = await this.scan(files, (file) => ({
      contents: emitted.get(file)!,
      loader: 'jsx',
    }));
    const added = [...found].flatMap(([file, { eager }]) => {
      const own = this.of(file);
      const more = eager.filter((node) => !own.eager.includes(node) && !own.lazy.includes(node));
      own.eager.push(...more);
      return more;
    });
    await this.read(added);
  }

  private isWorthReading(file: string): boolean {
    if (isProjectFile(file) || this.packages.size === 0) return isSource(file);
    const { name, dependencies, peerDependencies } = packageOf(file)?.fields ?? {};
    const names = [name, ...Object.keys({ ...Object(dependencies), ...Object(peerDependencies) })];
    return MODULE.test(file) && names.some((one) => this.packages.has(one));
  }

  private sourceOf(file: string): ReturnType<Read> {
    if (!COMPONENT.test(file)) {
      const contents = withGlobsExpanded(readFileSync(file, 'utf8'), file, this.chosenTsconfig);
      return { contents, loader: loaderFor(file) };
    }
    // Its markup uses imports that its script does not, so none may be dropped as a type.
    const { script, hasJsx } = readComponent(file);
    const { code } = esbuild().transformSync(script, {
      loader: hasJsx ? 'tsx' : 'ts',
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    });
    return { contents: withGlobsExpanded(code, `${file}.js`, this.chosenTsconfig), loader: 'js' };
  }

  private async scan(files: readonly string[], read: Read): Promise<Map<string, Imports>> {
    const found = new Map(files.map((file) => [file, none()]));
    const groups = groupBy(files, (file) => loadingConfigOf(file, this.chosenTsconfig)?.path);
    const builds = Array.from(groups, ([tsconfig, some]) =>
      esbuild().build({
        ...{ entryPoints: some.map((file, n) => ({ in: file, out: `${n}` })), tsconfig },
        ...{ bundle: true, write: false, outdir: '.', format: 'esm', platform: 'node' },
        ...{ logLevel: 'silent', metafile: true, absWorkingDir: WORKING_FOLDER },
        plugins: [this.recorder(found, read, tsconfig)],
      }),
    );
    // A module that cannot be parsed has no imports. Loading it reports the fault.
    for (const build of await Promise.allSettled(builds)) {
      const inputs = build.status === 'fulfilled' ? build.value.metafile!.inputs : {};
      // No plugin is asked about `import(`./${name}.ts`)`, which esbuild makes a glob of.
      for (const [name, { imports }] of Object.entries(inputs)) {
        const file = resolvePath(WORKING_FOLDER, name);
        const globs = imports.map(({ path }) => path).filter((path) => /^\..*\*/.test(path));
        const matches = globs[0] ? globSync(globs, { cwd: dirname(file), absolute: true }) : [];
        found.get(file)?.lazy.push(...matches.map((one) => resolvePath(one)).filter(isSource));
      }
    }
    return found;
  }

  /** Keeps each file from being bundled with its imports, and lists those. */
  private recorder(found: Map<string, Imports>, read: Read, tsconfig: string | undefined): Plugin {
    const setup = ({ onLoad, onResolve, resolve }: PluginBuild): void => {
      onLoad({ filter: /./ }, ({ path }) => {
        if (found.has(path)) return { ...read(path), resolveDir: dirname(path) };
        return { contents: '', loader: 'js' };
      });
      onResolve({ filter: /./ }, async ({ path, kind, resolveDir, importer, pluginData }) => {
        if (pluginData === NESTED) return undefined;
        if (kind === 'entry-point') return { path };
        if (THIS_PACKAGE.test(path)) return { external: true };
        const [name, query] = path.split('?');
        const as = (wanted: ImportKind): ReturnType<typeof resolve> =>
          remembered(this.resolutions, JSON.stringify([tsconfig, resolveDir, name, wanted]), () =>
            resolve(name, { kind: wanted, resolveDir, importer, pluginData: NESTED }),
          );
        // In a CommonJS module, an import becomes a `require`, which may get another file of a package.
        const isRequired = kind === 'import-statement' && !isEsModule(importer);
        const required = isRequired ? await as('require-call') : undefined;
        const target = required?.path ? required : await as(kind);
        const imports = found.get(importer);
        if (imports && target.path && !target.external)
          this.record(imports, target.path, kind, name, query);
        return { external: true };
      });
    };
    return { name: 'record imports', setup };
  }

  private record(
    imports: Imports,
    file: string,
    kind: ImportKind,
    specifier: string,
    query?: string,
  ): void {
    if (!MODULE.test(file) && !COMPONENT.test(file)) return;
    if (query !== undefined)
      return void (/^(shared)?worker\b/.test(query) && imports.workers.push(file));
    imports[kind === 'dynamic-import' ? 'lazy' : 'eager'].push(file);
    imports.bySpecifier.set(specifier, file);
    if (kind !== 'dynamic-import' && !isProjectFile(file)) imports.packages.push(specifier);
  }
}
