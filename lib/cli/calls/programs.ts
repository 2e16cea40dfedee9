// The programs of a project, and which declarations each has when a module's calls are made.
import { remembered } from '../../support/maps';
import { isSource, type ImportGraph } from '../project/graph';
import { bundlesOf, type Bundle } from '../project/next';

/** A program as one of its modules has it. */
export interface View {
  readonly entry: string;
  /** The extenders that it never imports. */
  readonly hidden: readonly string[];
  /** Those, and the ones that may not have run yet. Absent if there are no more. */
  readonly hiddenAtFirst?: readonly string[];
  imports(module: string): boolean;
  /** Whether it imports a module, or that may be loaded in a way that cannot be seen. */
  has(module: string): boolean;
  /** Whether an extender has surely run by the time that a module has. */
  precedes(extender: string, module: string): boolean;
}

export interface Outline {
  readonly graph: ImportGraph;
  /** With none, a program starts at each of the `modules` that none imports. */
  readonly entries: readonly string[];
  readonly modules: readonly string[];
  /** What every program starts with, by `--import`. */
  readonly preloaded: readonly string[];
  /** The modules and packages whose declarations a program could be without. */
  readonly extenders: readonly string[];
}

class Program {
  readonly modules: ReadonlySet<string>;
  readonly hidden: readonly string[];
  private readonly present: readonly string[];
  private before?: Map<string, ReadonlySet<string>>;

  constructor(
    private readonly entry: string,
    private readonly bundle: Bundle,
    private readonly preloaded: readonly string[],
    private readonly graph: ImportGraph,
    extenders: readonly string[],
  ) {
    this.modules = this.closureOf([...preloaded, ...bundle.roots], true);
    this.hidden = extenders.filter((one) => !this.modules.has(one));
    this.present = extenders.filter((one) => this.modules.has(one));
  }

  /** Where an import belongs that a module needs. */
  entryFor(module: string): string {
    const { roots, isClient } = this.bundle;
    return (
      (isClient && roots.find((root) => this.closureOf([root], true).has(module))) || this.entry
    );
  }

  /** The extenders of its own that may not have run when a module's functions do. */
  pendingAt(module: string): string[] {
    if (this.present.length === 0) return [];
    const loaded = (this.before ??= this.findLoaded()).get(module);
    return loaded ? this.present.filter((one) => !loaded.has(one)) : [];
  }

  private closureOf(roots: readonly string[], withLazy: boolean): Set<string> {
    return this.graph.closureOf(roots, withLazy, this.bundle.elsewhere);
  }

  /** For each module, the extenders that have run on every way to it. */
  private findLoaded(): Map<string, ReadonlySet<string>> {
    const { graph, present } = this;
    const before = new Map<string, ReadonlySet<string>>();
    const chunks = new Map<string, ReadonlySet<string>>();
    const changed = new Set<string>();
    const load = (chunk: ReadonlySet<string>, earlier: ReadonlySet<string>): void => {
      const loaded = new Set(present.filter((one) => chunk.has(one) || earlier.has(one)));
      for (const module of chunk) {
        const known = before.get(module);
        const sure = known ? new Set([...known].filter((one) => loaded.has(one))) : loaded;
        if (sure.size === known?.size) continue;
        before.set(module, sure);
        changed.add(module);
      }
    };
    load(this.closureOf([...this.preloaded, ...this.bundle.roots], false), new Set());
    for (const module of changed) {
      changed.delete(module);
      for (const target of graph.of(module).lazy.filter((one) => this.modules.has(one)))
        load(
          remembered(chunks, target, () => this.closureOf([target], false)),
          before.get(module)!,
        );
    }
    return before;
  }
}

export class Programs {
  /** Whether the user named the entries. */
  readonly areNamed: boolean;
  private readonly all: readonly Program[];
  private readonly known: ReadonlySet<string>;

  constructor({ graph, entries, modules, preloaded, extenders }: Outline) {
    this.areNamed = entries.length > 0;
    const imported = new Set(
      graph.files.flatMap((file) => [...graph.of(file).eager, ...graph.of(file).lazy]),
    );
    // What was loaded by no import that can be seen, such as a computed one, may be in any program.
    this.known = new Set([...imported, ...modules, ...entries]);
    const hideable = extenders.filter((one) => this.known.has(one));
    // The module that a message names first should be one that is meant to be run.
    const starts = modules
      .filter((file) => hideable.length > 0 && isSource(file) && !imported.has(file))
      .sort((a, b) => Number(hideable.includes(a)) - Number(hideable.includes(b)));
    this.all = (this.areNamed ? entries : starts).flatMap((entry) =>
      bundlesOf(entry, graph).map(
        (bundle) => new Program(entry, bundle, preloaded, graph, hideable),
      ),
    );
  }

  viewsFrom(module: string): View[] {
    return this.all
      .filter(({ modules }) => modules.has(module))
      .map((program) => {
        const { hidden, modules } = program;
        const pending = this.areNamed ? program.pendingAt(module) : [];
        return {
          entry: program.entryFor(module),
          hidden,
          hiddenAtFirst: pending.length > 0 ? [...hidden, ...pending] : undefined,
          imports: (one) => modules.has(one),
          has: (one) => modules.has(one) || !this.known.has(one),
          precedes: (extender, one) =>
            modules.has(one) && !program.pendingAt(one).includes(extender),
        };
      });
  }

  /** Whether each of some modules is in a program, and no two of them are in the same. */
  keepApart(modules: readonly string[]): boolean {
    const counts = this.all.map(
      (one) => modules.filter((module) => one.modules.has(module)).length,
    );
    const areAllUsed = modules.every((module) => this.all.some((one) => one.modules.has(module)));
    return this.areNamed && areAllUsed && counts.every((count) => count < 2);
  }
}
