// Finds the class, the function or the symbol that a reference from the compiler stands for.
import { pathToFileURL } from 'node:url';
import type { KeyName, Reference } from '../calls/questions';
import { groupBy } from '../format';
import { packageOf } from '../project/workspace';
import { load } from './commonjs-hooks';
import type { Loaded } from './load';
import { marks } from './marks';

type Module = readonly [file: string, exports: unknown];

/** Types that are published apart, as `@types/luxon` is, are those of the package that they name. */
function packageNameOf(file: string): string {
  const name = String(packageOf(file)?.fields.name);
  return name.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '');
}

function read(holder: unknown, key: string): unknown {
  try {
    return (holder as Record<string, unknown>)[key];
  } catch {
    return undefined; // A getter that throws gives no class.
  }
}

export class Values {
  private byPackage?: Map<string, Module[]>;

  /** `modules` are those that ran with no marks, which TypeScript modules have. */
  private constructor(private readonly modules: readonly Module[]) {}

  static async of({ exported, installed }: Loaded): Promise<Values> {
    const modules: Module[] = Object.entries(load.cache).map(([file, module]) => [
      file,
      module?.exports,
    ]);
    for (const file of installed) {
      await import(pathToFileURL(file).href).then(
        (all) => void modules.push([file, all]),
        () => {},
      );
    }
    return new Values([...modules, ...exported].filter(([file]) => /\.[cm]?js$/.test(file)));
  }

  /** A class that a function makes has a value for each call, and one that never ran has none. */
  at(reference: Reference): unknown[] {
    const { member } = reference;
    const owners = this.ownersOf(reference).filter(
      (value) => typeof value === 'function' || typeof value === 'symbol',
    );
    return [...new Set(member === undefined ? owners : owners.map((owner) => read(owner, member)))];
  }

  /** Gives nothing unless there is exactly one. */
  only(reference: Reference): unknown {
    const [value, other] = this.at(reference);
    return other ? undefined : value;
  }

  keyOf(name: KeyName): string | symbol | undefined {
    return typeof name === 'string' ? name : (this.only(name) as symbol | undefined);
  }

  private ownersOf(reference: Reference): unknown[] {
    if ('mark' in reference) return marks.values.get(reference.mark) ?? [];
    if ('global' in reference) return [read(globalThis, reference.global)];
    const { file, name } = reference;
    this.byPackage ??= groupBy(this.modules, ([path]) => packageNameOf(path));
    const found = (this.byPackage.get(packageNameOf(file)) ?? []).flatMap(([, exports]) => {
      const whole = [exports, read(exports, 'default')].filter(
        (value) => typeof value === 'function' && value.name === name,
      );
      return read(exports, name) ?? whole;
    });
    // Two exports of one name cannot be told apart.
    return new Set(found).size === 1 ? found : [];
  }
}
