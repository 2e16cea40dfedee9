// A worker is a program of its own, which another program starts.
import { readFileSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { esbuild } from './esbuild';
import { isSource, type ImportGraph } from './graph';
import { COMPONENT, readComponent } from './markup';
import { rootsOf } from './next';
import { loaderFor } from './syntax';
import { moduleAt } from './twins';
import { wordsOf } from './words';

/** The modules of `new Worker(new URL('./worker.ts', import.meta.url))`. */
function workersIn(file: string): string[] {
  const isComponent = COMPONENT.test(file);
  const source = isComponent ? readComponent(file).script : readFileSync(file, 'utf8');
  if (!source.includes('Worker')) return [];
  let words: string[];
  try {
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: /tsx?$/.test(file) } };
    words = wordsOf(
      esbuild().transformSync(source, { loader: isComponent ? 'ts' : loaderFor(file), tsconfigRaw })
        .code,
    );
  } catch {
    return []; // The check reports a module that cannot be parsed.
  }
  return words.flatMap((word, n) => {
    const isStart =
      /^(Shared)?Worker$/.test(word) && words.slice(n + 1, n + 5).join(' ') === '( new URL (';
    return (isStart && moduleAt(resolve(dirname(file), words[n + 5].slice(1, -1)))) || [];
  });
}

/** The workers that some programs start, and those that these start. It reads all of them into the graph. */
export async function workersOf(entries: readonly string[], graph: ImportGraph): Promise<string[]> {
  const found = new Set(entries);
  const searched = new Set<string>();
  for (let roots = entries.flatMap(rootsOf); roots.length > 0;) {
    await graph.read(roots);
    const files = [...graph.closureOf(roots)].filter(
      (file) => isSource(file) && !searched.has(file),
    );
    for (const file of files) searched.add(file);
    roots = files
      .flatMap((file) => [...graph.of(file).workers, ...workersIn(file)])
      .map((file) => realpathSync.native(file))
      .filter((file) => isSource(file) && !found.has(file) && found.add(file));
  }
  return [...found].filter((file) => !entries.includes(file));
}
