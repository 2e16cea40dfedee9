// A module that ran twice has made two of each trait and function, so no verdict on them can be trusted.
import { findSourceMap } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { listed, relativePath } from '../format';
import { sourceOf } from '../project/twins';
import { reportProblem } from './channel';

function sourcesOf(file: string): string[] {
  const mapped = findSourceMap(file)?.payload.sources ?? [];
  const urls = mapped
    .map((source) => new URL(source, pathToFileURL(file)))
    .filter(({ protocol }) => protocol === 'file:');
  return [...urls.map((url) => fileURLToPath(url)), sourceOf(file) ?? file].filter(
    (one) => one !== file,
  );
}

export function reportDoubleLoads(
  asEsm: ReadonlySet<string>,
  asCommonJs: ReadonlySet<string>,
): void {
  const both = [...asEsm].filter((file) => asCommonJs.has(file));
  if (both.length > 0) {
    reportProblem({
      message: `${listed(both)} ran twice: as an ES module, and for a CommonJS module's require`,
      location: { file: both[0] },
      help: 'make its importers all ES modules or all CommonJS, or load it first with --import',
    });
  }
  const ran = new Set([...asEsm, ...asCommonJs]);
  const twins = [...ran]
    .filter((file) => /\.[cm]?js$/.test(file))
    .flatMap((built) =>
      sourcesOf(built).flatMap((source) => (ran.has(source) ? { source, built } : [])),
    );
  if (twins.length > 0) {
    const sources = [...new Set(twins.map(({ source }) => source))];
    reportProblem({
      message: `${listed(sources)} ran twice: from source, and as built in ${relativePath(twins[0].built)}`,
      location: { file: sources[0] },
      help: `import the source everywhere, by "paths" in the tsconfig if need be, or check only the built files`,
    });
  }
}
