import { isDeclaring } from './entries';
import { outlineOf, type Outline } from './outline';

/** More at once would only queue in esbuild. */
const AT_ONCE = 32;

export async function outlinesOf(
  files: readonly string[],
  tsconfig: string | undefined,
): Promise<Outline[]> {
  const outlines: Outline[] = [];
  for (let start = 0; start < files.length; start += AT_ONCE) {
    const some = files.slice(start, start + AT_ONCE);
    outlines.push(...(await Promise.all(some.map((file) => outlineOf(file, tsconfig)))));
  }
  return outlines;
}

async function unimportedAmong(
  files: readonly string[],
  tsconfig: string | undefined,
  isWanted: (outline: Outline, file: string) => boolean,
): Promise<string[]> {
  const outlines = await outlinesOf(files, tsconfig);
  const imported = new Set(outlines.flatMap(({ imports }) => imports));
  return files.filter((file, index) => !imported.has(file) && isWanted(outlines[index], file));
}

/** The scripts that none of the other files imports. */
export function scriptsAmong(
  files: readonly string[],
  tsconfig: string | undefined,
): Promise<string[]> {
  return unimportedAmong(files, tsconfig, ({ isScript }) => isScript);
}

/**
 * Among the modules that no entry reaches, those that can only be where another program starts. One
 * that declares something is more likely a module that a program forgot to import.
 */
export function unlistedEntriesAmong(
  files: readonly string[],
  tsconfig: string | undefined,
): Promise<string[]> {
  return unimportedAmong(
    files,
    tsconfig,
    ({ isForEffect }, file) => isForEffect && !isDeclaring(file),
  );
}
