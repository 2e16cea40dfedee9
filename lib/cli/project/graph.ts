// Which module imports which, as a bundler would see it. Nothing is run.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ImportKind, Loader, Plugin, PluginBuild } from 'esbuild';
import { remembered } from '../../support/maps';
import { groupBy } from '../format';
import { authorOf, authorOfPackage } from './authors';
import { esbuild } from './esbuild';
import { withGlobsExpanded } from './globs';
import { loadingConfigOf } from './jsconfig';
import { isProjectFile, MODULE } from './manifest';
import { COMPONENT, readComponent } from './markup';
import { THIS_PACKAGE } from './outline';
import { loaderFor } from './syntax';
import { packageOf } from './workspace';

/** Modules, components and installed packages, as `authorOf` names them, in the order written. */
export interface Imports {
  readonly eager: string[];
  /** Those behind `import()`. */
  readonly lazy: string[];
  /** Those that Vite's `?worker` makes programs of their own. */
  readonly workers: string[];
  /** The specifiers of the installed packages among the eager ones. */
  readonly packages: string[];
}

type Read = (file: string) => { contents: string; loader: Loader };

const NESTED = Symbol('nested');

function none(): Imports {
  return { eager: [], lazy: [], workers: [], packages: [] };
}

export function isSource(file: string): boolean {
  return isProjectFile(file) && (MODULE.test(file) || COMPONENT.test(file));
}

export class ImportGraph {
  private readonly imports = new Map<string, Imports>();
  private readonly resolutions = new Map<string, ReturnType<PluginBuild['resolve']>>();

  constructor(private readonly chosenTsconfig: string | undefined) {}

  /** The files that have been read. */
  get files(): string[] {
    return [...this.imports.keys()].filter(isSource);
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
    const isNew = (node: string): boolean => isSource(node) && !this.imports.has(node);
    for (let wave = roots.filter(isNew); wave.length > 0;) {
      const found = await this.scan(wave, (file) => this.sourceOf(file));
      for (const [file, imports] of found) this.imports.set(file, imports);
      const next = [...found.values()].flatMap(({ eager, lazy }) => [...eager, ...lazy]);
      wave = [...new Set(next)].filter(isNew);
    }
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
        logLevel: 'silent',
        plugins: [this.recorder(found, read, tsconfig)],
      }),
    );
    // A module that cannot be parsed has no imports. Loading it reports the fault.
    await Promise.allSettled(builds);
    return found;
  }

  /** Keeps each file from being bundled with its imports, and lists those. */
  private recorder(found: Map<string, Imports>, read: Read, tsconfig: string | undefined): Plugin {
    const setup = ({ onLoad, onResolve, resolve }: PluginBuild): void => {
      onLoad({ filter: /./ }, ({ path }) => {
        if (found.has(path)) return { ...read(path), resolveDir: dirname(path) };
        // esbuild itself finds the files that `import(`./${name}.ts`)` may mean.
        return { contents: '', loader: 'js' };
      });
      onResolve({ filter: /./ }, async ({ path, kind, resolveDir, importer, pluginData }) => {
        if (pluginData === NESTED) return undefined;
        if (kind === 'entry-point') return { path };
        if (THIS_PACKAGE.test(path)) return { external: true };
        const [name, query] = path.split('?');
        const key = JSON.stringify([tsconfig, resolveDir, name, kind === 'require-call']);
        const target = await remembered(this.resolutions, key, () =>
          resolve(name, { kind, resolveDir, importer, pluginData: NESTED }),
        );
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
    const node = authorOf(file);
    imports[kind === 'dynamic-import' ? 'lazy' : 'eager'].push(node);
    if (node === file) return;
    if (kind !== 'dynamic-import') imports.packages.push(specifier);
    // A package is not read. It may import any that it depends on.
    remembered(this.imports, node, () => {
      const { dependencies, peerDependencies } = packageOf(file)?.fields ?? {};
      const names = Object.keys({ ...Object(dependencies), ...Object(peerDependencies) });
      return { ...none(), eager: names.map(authorOfPackage) };
    });
  }
}
