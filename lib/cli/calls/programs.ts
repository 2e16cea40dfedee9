// The programs of a project, and which declarations each has when a module's calls are made.
import { remembered } from '../../support/maps';
import { isSource, type ImportGraph } from '../project/graph';
import { bundlesOf, rootsOf, type Bundle } from '../project/next';

/** A program as one of its modules has it. */
export interface View {
  readonly entry: string;
  /** Whether the user named the entry. Otherwise it is a module that none imports. */
  readonly isNamed: boolean;
  /** Whether it seems to be an entry that the user left out. */
  readonly isUnlisted: boolean;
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
  /** A program is also taken to start at each other of the `modules` that none imports. */
  readonly entries: readonly string[];
  readonly modules: readonly string[];
  /** Those of them that count even for a module that a named program has too. */
  readonly unlistedEntries: readonly string[];
  /** The modules whose declarations a program could be without. */
  readonly extenders: readonly string[];
}

class Program {
  readonly modules: ReadonlySet<string>;
  readonly hidden: readonly string[];
  private readonly present: readonly string[];
  private before?: Map<string, ReadonlySet<string>>;

  constructor(
    private readonly entry: string,
    readonly isNamed: boolean,
    readonly isUnlisted: boolean,
    private readonly bundle: Bundle,
    private readonly graph: ImportGraph,
    extenders: readonly string[],
  ) {
    this.modules = this.closureOf(bundle.roots, true);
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
    load(this.closureOf(this.bundle.roots, false), new Set());
    for (const module of changed) {
      changed.delete(module);
      const { lazy, after } = graph.of(module);
      for (const target of lazy.filter((one) => this.modules.has(one))) {
        const awaited = this.closureOf(after.get(target) ?? [], false);
        load(
          remembered(chunks, target, () => this.closureOf([target], false)),
          new Set([...before.get(module)!, ...awaited]),
        );
      }
    }
    return before;
  }
}

export class Programs {
  /** Whether the user named the entries. */
  readonly areNamed: boolean;
  private readonly all: readonly Program[];
  private readonly graph: ImportGraph;
  private readonly known: ReadonlySet<string>;

  constructor({ graph, entries, modules, unlistedEntries, extenders }: Outline) {
    this.areNamed = entries.length > 0;
    this.graph = graph;
    const { imported } = graph;
    // What was loaded by no import that can be seen, such as a computed one, may be in any program.
    this.known = new Set([...imported, ...modules, ...entries]);
    const hideable = extenders.filter((one) => this.known.has(one));
    // The module that a message names first should be one that is meant to be run.
    const starts = modules
      .filter((file) => hideable.length > 0 && isSource(file) && !imported.has(file))
      .sort((a, b) => Number(hideable.includes(a)) - Number(hideable.includes(b)));
    const roots = new Set(entries.flatMap(rootsOf));
    this.all = [...entries, ...starts.filter((file) => !roots.has(file))].flatMap((entry) =>
      bundlesOf(entry, graph).map(
        (bundle) =>
          new Program(
            entry,
            roots.has(entry),
            unlistedEntries.includes(entry),
            bundle,
            graph,
            hideable,
          ),
      ),
    );
  }

  /** `after` are the specifiers that the module has loaded by the time of a call. */
  viewsFrom(module: string, after: readonly string[]): View[] {
    const { graph } = this;
    const loaded = graph.closureOf(
      after.flatMap((one) => graph.of(module).bySpecifier.get(one) ?? []),
      false,
    );
    const having = this.all.filter(({ modules }) => modules.has(module));
    return having
      .filter(({ isNamed, isUnlisted }) => isNamed || isUnlisted || !having[0].isNamed)
      .map((program) => {
        const { hidden, modules } = program;
        const pending = program.isNamed
          ? program.pendingAt(module).filter((one) => !loaded.has(one))
          : [];
        return {
          entry: program.entryFor(module),
          isNamed: program.isNamed,
          isUnlisted: program.isUnlisted,
          hidden,
          hiddenAtFirst: pending.length > 0 ? [...hidden, ...pending] : undefined,
          imports: (one) => modules.has(one),
          has: (one) => modules.has(one) || !this.known.has(one),
          precedes: (extender, one) =>
            modules.has(one) && !program.pendingAt(one).includes(extender),
        };
      });
  }

  /** How a module of another package is imported, if the project does that anywhere. */
  packageSpecifierOf(module: string): string | undefined {
    return this.graph.packageSpecifierOf(module);
  }

  /** Whether each of some modules is in a program, and no two of them are in the same. */
  keepApart(modules: readonly string[]): boolean {
    const named = this.all.filter(({ isNamed }) => isNamed);
    const areAllUsed = modules.every((module) => named.some((one) => one.modules.has(module)));
    return (
      areAllUsed &&
      named.every((one) => modules.filter((module) => one.modules.has(module)).length < 2)
    );
  }
}
