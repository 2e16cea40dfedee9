// What a project needs, as steps that are done or still to do.
import { isTooOld } from '../compiler/installed';
import { relativePath } from '../format';
import type { Survey, ToolConfig } from './survey';

export interface Step {
  readonly isDone: boolean;
  readonly text: string;
  /** Lines to copy. */
  readonly code?: readonly string[];
}

export const done = (text: string, ...code: string[]): Step => ({ isDone: true, text, code });
const toDo = (text: string, ...code: string[]): Step => ({ isDone: false, text, code });

function isBuiltByVite({ uses, configs }: Survey): boolean {
  // Vitest alone may read a vite.config, and compiles only the tests.
  return uses('vite') && configs.vite.exists;
}

function installation({ uses }: Survey): Step[] {
  return uses('binary-traits') ? [] : [toDo('Install the package:', 'npm install binary-traits')];
}

function compilerOptions(project: Survey): Step[] {
  const { tsconfig, typescript, uses } = project;
  const options = tsconfig?.config.compilerOptions ?? {};
  const { target = '', experimentalDecorators, strict, strictNullChecks, lib } = options;
  const isStrictByDefault = parseInt(typescript?.version ?? '6') >= 6;
  const year = Number(/^es(\d+)$/i.exec(target)?.[1] ?? Infinity);
  const hasOldTarget = target ? year < 2022 && !lib : !tsconfig || !isStrictByDefault;
  const isPassedOn = /^esnext$/i.test(target) && !experimentalDecorators;
  const changes = [
    uses('next') &&
      !experimentalDecorators && [
        '"experimentalDecorators": true',
        'Next.js compiles no standard decorators',
      ],
    isPassedOn &&
      !uses('next') &&
      !isBuiltByVite(project) && ['"target": "es2022"', 'esnext leaves decorators uncompiled'],
    hasOldTarget && ['"target": "es2022"', 'the types need that or a later one'],
    (!tsconfig || !(strictNullChecks ?? strict ?? isStrictByDefault)) && [
      tsconfig ? '"strictNullChecks": true' : '"strict": true',
      'the types need null checks',
    ],
  ].flatMap((change) => (change ? `${change[0]}, // ${change[1]}` : []));
  if (!tsconfig) return [toDo('Create a tsconfig.json with these "compilerOptions":', ...changes)];
  const file = relativePath(tsconfig.path);
  if (changes[0]) return [toDo(`Set these "compilerOptions" in ${file}:`, ...changes)];
  const kind = experimentalDecorators ? 'legacy' : 'standard';
  return [done(`${file} needs no change. It uses ${kind} decorators.`)];
}

function vitePlugin({ file, exists, imports }: ToolConfig, definer: string): Step {
  const line = "import traits from 'binary-traits/vite';";
  if (imports.includes('binary-traits/vite')) return done(`${file} imports the plugin.`);
  if (exists)
    return toDo(`Add the plugin to ${file}, beside any others:`, line, 'plugins: [traits()],');
  return toDo(
    `Create ${file}, with the plugin:`,
    line,
    `import { defineConfig } from '${definer}';`,
    'export default defineConfig({ plugins: [traits()] });',
  );
}

function plugins({ uses, hasPage, tsconfig, configs: { vite, vitest, next } }: Survey): Step[] {
  const steps: Step[] = [];
  // A project may list Vite only because Vitest needs it.
  const usesVite = vite.exists || (uses('vite') && (hasPage || !uses('vitest')));
  if (usesVite) steps.push(vitePlugin(vite, 'vite'));
  // Vitest reads vite.config only if it has no file of its own, which may merge the two.
  const isMerged = vitest.imports.some((name) => name.startsWith('./vite.config'));
  const isLegacy = tsconfig?.config.compilerOptions?.experimentalDecorators;
  if (!isLegacy && (vitest.exists ? !isMerged : uses('vitest') && !usesVite))
    steps.push(vitePlugin(vitest, 'vitest/config'));
  if (!uses('next')) return steps;
  return steps.concat(
    next.imports.includes('binary-traits/next')
      ? done(`${next.file} imports withTraits.`)
      : toDo(
          next.exists ? `Wrap the configuration in ${next.file}:` : `Create ${next.file}:`,
          "import { withTraits } from 'binary-traits/next';",
          `export default withTraits(${next.exists ? 'nextConfig' : '{}'});`,
        ),
  );
}

export function setUpSteps(project: Survey): Step[] {
  return [installation, compilerOptions, plugins].flatMap((steps) => steps(project));
}

export function ciSteps({ typescript, hasAstro }: Survey): Step[] {
  const limit = hasAstro ? ', and cannot check .astro files' : '';
  const run = toDo(
    `Run this in CI, once a class has a trait. It runs the modules that it checks${limit}. Add --strict to fail on warnings too:`,
    `npx binary-traits check${typescript ? ' --calls' : ''}`,
  );
  if (typescript && isTooOld(typescript.version)) {
    const text = `TypeScript ${typescript.version} is too old for --calls:`;
    return [toDo(text, 'npm install --save-dev typescript@5.9'), run];
  }
  if (!typescript || typescript.hasApi) return [run];
  const upgrade = toDo(
    `TypeScript ${typescript.version} has no API, which --calls needs. Install that of TypeScript 6 beside it. npm then links tsc to 6 too:`,
    'npm install --save-dev @typescript/typescript6',
  );
  return [upgrade, run];
}
