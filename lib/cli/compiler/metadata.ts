// esbuild cannot emit `design:*` metadata, which needs types. So the project's compiler emits its modules.
import { dirname, join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isEsModule, isProjectFile } from '../project/manifest';
import type { Tsconfig } from '../project/tsconfig';
import { defaultsToEs5 } from './installed';
import type { Changes, Emitted, Session } from './program';

export function wantsMetadata({ config: { compilerOptions } }: Tsconfig): boolean {
  return !!(compilerOptions?.emitDecoratorMetadata && compilerOptions.experimentalDecorators);
}

function optionsFor({ path, config }: Tsconfig, scratch: string): Changes['options'] {
  const { module = 'commonjs', target } = config.compilerOptions ?? {};
  // A module kind such as node20 implies a recent target.
  const isEs5 = target ? /^es[35]$/i.test(target) : !/^node/i.test(module) && defaultsToEs5(path);
  const isCommonJsInEsm = /^commonjs$/i.test(module) && isEsModule(join(dirname(path), 'any.ts'));
  return {
    ...{ noEmit: false, noEmitOnError: false, emitDeclarationOnly: false, outFile: null },
    ...{ composite: false, incremental: false, declaration: false, declarationMap: false },
    ...{ sourceMap: true, inlineSourceMap: false, sourceRoot: null, mapRoot: null },
    // Nothing is written there. It keeps the output's names from being those of the input.
    ...(!config.compilerOptions?.outDir && {
      outDir: join(scratch, 'out'),
      rootDir: parse(path).root,
    }),
    ...(isCommonJsInEsm && { module: 'preserve', moduleResolution: 'bundler' }),
    // A class that is compiled to a function cannot extend one of this package's.
    ...(isEs5 && { target: 'es2022', useDefineForClassFields: false }),
  };
}

function withInlineMap({ code, map }: Emitted, file: string): string {
  const located = JSON.stringify({ ...JSON.parse(map), sources: [pathToFileURL(file).href] });
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(located).toString('base64')}`;
}

/** By file, the JavaScript of those of a project's modules that `isWanted` accepts. */
export function emitWithMetadata(
  session: Session,
  tsconfig: Tsconfig,
  texts: ReadonlyMap<string, string>,
  scratch: string,
  isWanted: (file: string) => boolean,
): Map<string, string> {
  const program = session.open(tsconfig.path, { texts, options: optionsFor(tsconfig, scratch) });
  // What it makes of a syntax error might run, and the loader reports one well.
  const broken = new Set(program.blockers().map(({ location }) => location?.file));
  const files = program.files.filter(
    (file) =>
      /(?<!\.d)\.[cm]?tsx?$/.test(file) &&
      isProjectFile(file) &&
      !broken.has(file) &&
      isWanted(file),
  );
  return new Map(
    files.flatMap((file) => {
      const emitted = program.emit(file);
      return emitted ? [[file, withInlineMap(emitted, file)] as const] : [];
    }),
  );
}
