import { readFileSync } from 'node:fs';
import { isProxy } from 'node:util/types';
import { isTrait, type AnyClass, type TypeLike } from 'binary-traits';
import { hasClassSyntax } from '../../support/reflection';
import type { Place } from '../outcome';
import { ancestorsOf, isGenerated, showType } from './classes';

/** Any `function` has a prototype. It counts as a class only if it inherits from one. */
function isExportedClass(value: unknown): value is AnyClass {
  if (typeof value !== 'function' || !value.prototype || isTrait(value) || isGenerated(value))
    return false;
  return hasClassSyntax(value) || ancestorsOf(value as AnyClass).length > 0;
}

/** The class of an instance, found without running a getter or a proxy's trap. */
function classOf(value: unknown): unknown {
  if (typeof value !== 'object' || !value || isProxy(value)) return undefined;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (!prototype || isProxy(prototype)) return undefined;
  return Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value ?? classOf(prototype);
}

function membersOf(exports: unknown): unknown[] {
  if (Object(exports) !== exports) return [];
  return Object.keys(exports as object).flatMap((key) => {
    try {
      return [(exports as Record<string, unknown>)[key]];
    } catch {
      return []; // A getter that throws exports no class.
    }
  });
}

function isGroup(value: unknown): boolean {
  if (typeof value !== 'object' || !value || isProxy(value)) return false;
  return Array.isArray(value) || [null, Object.prototype].includes(Object.getPrototypeOf(value));
}

/** The classes that modules export, or export an instance of, alone or in a namespace or list. */
export class Exports {
  readonly classes: readonly AnyClass[];
  readonly modules: readonly string[];
  private readonly exporters = new Map<TypeLike, string[]>();

  constructor(modules: ReadonlyMap<string, unknown>) {
    for (const [file, exports] of modules) {
      const members = membersOf(exports);
      const values = [exports, ...members, ...members.filter(isGroup).flatMap(membersOf)];
      for (const value of new Set(values.map((one) => classOf(one) ?? one))) {
        if (isExportedClass(value) && !this.exporters.get(value)?.push(file)) {
          this.exporters.set(value, [file]);
        }
      }
    }
    this.modules = [...modules.keys()];
    this.classes = [...this.exporters.keys()] as AnyClass[];
  }

  /** Finds a class that declares nothing, and so has no recorded location, in the source text. */
  locate(type: TypeLike): Place | undefined {
    const files = this.exporters.get(type) ?? [];
    const heading = /^[^/*]*?\bclass\s+([\p{ID_Continue}$]+)/u;
    for (const file of files) {
      const lines = readFileSync(file, 'utf8').split(/\r\n?|\n/);
      const line = lines.findIndex((text) => heading.exec(text)?.[1] === showType(type)) + 1;
      if (line) return { file, line };
    }
    return files.length > 0 ? { file: files[0] } : undefined;
  }
}
