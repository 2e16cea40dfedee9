// Bundlers find entries of a package that Node does not: `require` gets one that is only for `import`.
import { dirname, resolve } from 'node:path';
import { remembered } from '../../support/maps';
import { esbuild } from '../project/esbuild';

const NOT_FOUND =
  /^(ERR_)?(MODULE_NOT_FOUND|PACKAGE_PATH_NOT_EXPORTED|PACKAGE_IMPORT_NOT_DEFINED)$/;
const EXTENSIONS = ['.js', '.jsx', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts', '.json'];
const UNREAD = [...EXTENSIONS, '.css', '.vue', '.svelte', '.astro'];

const found = new Map<string, string | undefined>();

function search(specifier: string, folder: string): string | undefined {
  try {
    const { metafile } = esbuild().buildSync({
      stdin: { contents: `import ${JSON.stringify(specifier)}`, resolveDir: folder },
      absWorkingDir: folder,
      loader: Object.fromEntries(UNREAD.map((extension) => [extension, 'empty'])),
      ...{
        platform: 'node',
        conditions: ['module', 'svelte'],
        mainFields: ['main', 'module', 'svelte'],
      },
      ...{ bundle: true, write: false, metafile: true, tsconfigRaw: {}, logLevel: 'silent' },
    });
    const [{ path, external }] = metafile!.inputs['<stdin>'].imports;
    return external ? undefined : resolve(folder, path);
  } catch {
    return undefined; // Node's own error is the one to report.
  }
}

/** The file that a bundler would take for a package, after Node has failed with `error`. */
export function bundlerEntryOf(
  specifier: string,
  importer: string,
  error: unknown,
): string | undefined {
  const { code } = Object(error) as NodeJS.ErrnoException;
  if (/^[./\\]|:/.test(specifier) || !NOT_FOUND.test(code ?? '')) return undefined;
  const folder = dirname(importer);
  return remembered(found, `${folder} ${specifier}`, () => search(specifier, folder));
}
