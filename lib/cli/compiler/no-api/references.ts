// `tsc` reads a referenced project only as built. So its declarations are built here, outside the project.
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { absolutePaths, readTsconfig, referencesOf, type Tsconfig } from '../../project/tsconfig';

const PACKAGES = 'node_modules';

/** A folder's twin in `mirror`, from which the same packages are found, as `types` needs. */
function twinOf(folder: string, mirror: string): string {
  const parent = dirname(folder);
  if (parent !== folder) twinOf(parent, mirror);
  const twin = join(mirror, folder.replace(':', ''));
  if (mkdirSync(twin, { recursive: true }) && existsSync(join(folder, PACKAGES))) {
    symlinkSync(join(folder, PACKAGES), join(twin, PACKAGES), 'junction');
  }
  return twin;
}

function settingsOfCopy(tsconfig: Tsconfig, output: string): object {
  const { files, include = files ? [] : ['**/*'], exclude, compilerOptions } = tsconfig.config;
  const { outDir, rootDirs, typeRoots } = compilerOptions ?? {};
  // A project with no output may have sources outside its folder.
  const rootDir = compilerOptions?.rootDir ?? (outDir ? '.' : parse(tsconfig.path).root);
  const absolute = (path: string): string => resolve(dirname(tsconfig.path), path);
  return {
    extends: tsconfig.path,
    files: files?.map(absolute),
    include: include.map(absolute),
    exclude: exclude?.map(absolute),
    // Inherited, a path that starts with `${configDir}` would lead into the mirror.
    compilerOptions: {
      paths: absolutePaths(tsconfig),
      rootDir: absolute(rootDir),
      rootDirs: rootDirs?.map(absolute),
      typeRoots: typeRoots?.map(absolute),
      outDir: output,
      declarationDir: null,
      tsBuildInfoFile: join(output, 'tsbuildinfo'),
    },
  };
}

export interface Copy {
  readonly tsconfig: string;
  /** The copies of the projects that it references. */
  readonly references: readonly string[];
}

/** Copies a tsconfig and all that it references into `mirror`, where their output goes too. */
export function copyWithReferences(path: string, mirror: string): Copy {
  const copies = new Map<string, string>();
  const copyOf = (tsconfig: Tsconfig): string => {
    if (copies.has(tsconfig.path)) return copies.get(tsconfig.path)!;
    const stem = join(twinOf(dirname(tsconfig.path), mirror), `project-${copies.size}`);
    const copy = `${stem}.json`;
    copies.set(tsconfig.path, copy);
    const references = referencesOf(tsconfig).map((one) => ({ path: copyOf(readTsconfig(one)) }));
    writeFileSync(copy, JSON.stringify({ ...settingsOfCopy(tsconfig, stem), references }));
    return copy;
  };
  const tsconfig = copyOf(readTsconfig(path));
  return { tsconfig, references: [...copies.values()].filter((copy) => copy !== tsconfig) };
}
