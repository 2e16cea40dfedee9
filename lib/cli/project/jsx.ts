import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { TsConfigJson } from 'get-tsconfig';
import { remembered } from '../../support/maps';

const installed = new Map<string, boolean>();

function isInstalled(name: string, from: string): boolean {
  return remembered(installed, `${dirname(from)} ${name}`, () => {
    try {
      return !!createRequire(from).resolve(name);
    } catch {
      return false;
    }
  });
}

/**
 * Where the settings leave JSX to a bundler, that imports the library's runtime. esbuild would
 * call `React.createElement`, which such a module has not imported.
 */
export function impliesJsxRuntime(
  options: TsConfigJson.CompilerOptions = {},
  from: string,
): boolean {
  const { jsx = 'preserve', jsxFactory, jsxImportSource = 'react' } = options;
  return jsx === 'preserve' && !jsxFactory && isInstalled(`${jsxImportSource}/jsx-runtime`, from);
}
