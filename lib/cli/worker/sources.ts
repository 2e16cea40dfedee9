// tsx compiles most modules, and caches them. This compiles those that need more than it can give.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { TransformOptions } from 'esbuild';
import { withGlobsExpanded } from '../project/globs';
import { loadingConfigOf } from '../project/jsconfig';
import { impliesJsxRuntime } from '../project/jsx';
import { isProjectFile, MODULE } from '../project/manifest';
import { hasJsx, loaderFor } from '../project/syntax';
import { aliasesIn, type Tsconfig } from '../project/tsconfig';
import type { Job } from '../protocol';
import { viteEnvironmentFor } from './environment';

/** The arguments of esbuild's `transform`. */
type Work = [code: string, options: TransformOptions];

function importMeta(file: string, format: 'esm' | 'cjs'): TransformOptions {
  const env = viteEnvironmentFor(file);
  if (format === 'esm') return { banner: `import.meta.env ??= ${JSON.stringify(env)};` };
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file), env };
  return { define: { 'import.meta': JSON.stringify(meta) } };
}

export class Sources {
  private readonly emitted: ReadonlySet<string>;

  constructor(private readonly job: Job) {
    this.emitted = new Set(job.emitted);
  }

  /** The files that an import may mean by its module's own `paths`, where tsx has other ones. */
  aliasesOf(specifier: string, importer: string): string[] {
    const tsconfig =
      !/^[./]|:/.test(specifier) && isProjectFile(importer) && this.otherTsconfig(importer);
    return tsconfig ? aliasesIn(tsconfig, specifier) : [];
  }

  /** Gives nothing for a module that is left to tsx. */
  workFor(file: string, format: 'esm' | 'cjs'): Work | undefined {
    if (!isProjectFile(file) || !MODULE.test(file)) return undefined;
    const prepared: string | undefined = this.job.prepared[file];
    const written = prepared ?? readFileSync(file, 'utf8');
    const code = withGlobsExpanded(written, file, this.job.chosenTsconfig);
    const mayReadEnv = code.includes('import.meta') && code.includes('env');
    const needsOtherSettings = !/\.[cm]?js$/.test(file) && this.otherTsconfig(file);
    // Under `import`, tsx can be given a marked text in the place of the file's.
    const isChanged =
      code !== written || (prepared !== undefined && (format === 'cjs' || this.emitted.has(file)));
    const tsconfig = loadingConfigOf(file, this.job.chosenTsconfig);
    const { compilerOptions } = tsconfig?.config ?? {};
    // tsx reads no JSX in a .js file, and has settings only for the files that a tsconfig covers.
    const isCovered = file.endsWith('.tsx') ? tsconfig : compilerOptions?.allowJs;
    const needsJsx = file.endsWith('x')
      ? !isCovered && !/\bReact\b/.test(code)
      : file.endsWith('js') && hasJsx(code);
    if (!isChanged && !mayReadEnv && !needsOtherSettings && !needsJsx) return undefined;
    const hasRuntime = !/@jsx\s/.test(code) && impliesJsxRuntime(compilerOptions, file);
    const options: TransformOptions = {
      ...(code.includes('import.meta') && importMeta(file, format)),
      format,
      loader: loaderFor(file),
      tsconfigRaw: {
        compilerOptions: { ...compilerOptions, ...(hasRuntime && { jsx: 'react-jsx' }) },
      } as TransformOptions['tsconfigRaw'],
      platform: 'node',
      target: `node${process.versions.node}`,
      keepNames: true,
      sourcefile: file,
      sourcemap: 'inline',
      sourcesContent: false,
    };
    return [code, options];
  }

  private otherTsconfig(file: string): Tsconfig | undefined {
    const tsconfig = loadingConfigOf(file, this.job.chosenTsconfig);
    return tsconfig?.path === this.job.mainTsconfig ? undefined : tsconfig;
  }
}
