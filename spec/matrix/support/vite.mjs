import { tsconfig } from './compilers.mjs';
import { codeUnder } from './manual.mjs';
import { besideTools, project } from './projects.mjs';

/** A project that Vite and Vitest compile in the given dialect, with the manual's configuration. */
export function viteProject(fixtures, dialect, files = {}, within = besideTools()) {
  return project(fixtures, {
    within,
    files: { 'tsconfig.json': tsconfig(dialect), 'vite.config.ts': codeUnder('Vite'), ...files },
  });
}
