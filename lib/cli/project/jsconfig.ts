// A jsconfig.json says how modules load. The compiler is never given one, unless --tsconfig names it.
import { dirname } from 'node:path';
import { findTsconfig } from 'get-tsconfig';
import { remembered } from '../../support/maps';
import { readTsconfig, tsconfigOf, type Tsconfig } from './tsconfig';

const byFolder = new Map<string, Tsconfig | undefined>();
const byPath = new Map<string, Tsconfig>();

/** Next.js takes `"@/*": ["src/*"]` with no `baseUrl`, where get-tsconfig wants `./src/*`. */
function withRelativePaths(jsconfig: Tsconfig): Tsconfig {
  const { compilerOptions } = jsconfig.config;
  if (!compilerOptions?.paths) return jsconfig;
  const paths = Object.entries(compilerOptions.paths).map(([alias, targets]) => [
    alias,
    [targets].flat().map((target) => target.replace(/^(?!\.\.?\/|\/|\w:)/, './')),
  ]);
  const options = { ...compilerOptions, paths: Object.fromEntries(paths) };
  return { ...jsconfig, config: { ...jsconfig.config, compilerOptions: options } };
}

function nearestJsconfig(folder: string, tsconfig: Tsconfig | undefined): Tsconfig | undefined {
  const path = findTsconfig(folder, 'jsconfig.json');
  if (!path || (tsconfig && dirname(tsconfig.path).length >= dirname(path).length))
    return undefined;
  return remembered(byPath, path, () => withRelativePaths(readTsconfig(path)));
}

/** What a module is loaded with: its tsconfig, or a jsconfig.json that is nearer to JavaScript. */
export function loadingConfigOf(file: string, chosen: string | undefined): Tsconfig | undefined {
  const tsconfig = tsconfigOf(file, chosen);
  if (chosen !== undefined || (tsconfig && /tsx?$/.test(file))) return tsconfig;
  const folder = dirname(file);
  return remembered(byFolder, folder, () => nearestJsconfig(folder, tsconfig)) ?? tsconfig;
}
