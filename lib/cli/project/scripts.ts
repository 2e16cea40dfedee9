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

/** The scripts that none of the other files imports. */
export async function scriptsAmong(
  files: readonly string[],
  tsconfig: string | undefined,
): Promise<string[]> {
  const outlines = await outlinesOf(files, tsconfig);
  const imported = new Set(outlines.flatMap(({ imports }) => imports));
  return files.filter((file, index) => outlines[index].isScript && !imported.has(file));
}
