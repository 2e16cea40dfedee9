// tsx compiles most modules, and caches them. This compiles those that need more than it can give.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { TransformOptions } from 'esbuild';
import { withGlobsExpanded } from '../project/globs';
import { isProjectFile, MODULE } from '../project/manifest';
import { loaderFor } from '../project/syntax';
import { aliasesIn, tsconfigOf, type Tsconfig } from '../project/tsconfig';
import type { Job } from '../protocol';
import { environmentFor } from './assets';

/** The arguments of esbuild's `transform`. */
type Work = [code: string, options: TransformOptions];

function importMeta(file: string, format: 'esm' | 'cjs'): TransformOptions {
  const env = environmentFor(file);
  if (format === 'esm') return { banner: `import.meta.env ??= ${JSON.stringify(env)};` };
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file), env };
  return { define: { 'import.meta': JSON.stringify(meta) } };
}

export class Sources {
  constructor(private readonly job: Job) {}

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
    const isChanged = prepared !== undefined || code !== written;
    if (!isChanged && !mayReadEnv && !needsOtherSettings) return undefined;
    const { compilerOptions } = tsconfigOf(file, this.job.chosenTsconfig)?.config ?? {};
    const options: TransformOptions = {
      ...(code.includes('import.meta') && importMeta(file, format)),
      format,
      loader: loaderFor(file),
      tsconfigRaw: { compilerOptions } as TransformOptions['tsconfigRaw'],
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
    const tsconfig = tsconfigOf(file, this.job.chosenTsconfig);
    return tsconfig?.path === this.job.mainTsconfig ? undefined : tsconfig;
  }
}
