import { tsconfig } from './compilers.mjs';
import { codeUnder } from './manual.mjs';
import { besideTools, project } from './projects.mjs';

/** A project that Vite and Vitest compile in the given dialect. */
export function viteProject(fixtures, dialect, files = {}) {
  const config = dialect === 'standard' && {
    'vite.config.js': codeUnder('Vite and other bundlers'),
  };
  return project(fixtures, {
    within: besideTools(),
    files: { 'tsconfig.json': tsconfig(dialect), ...config, ...files },
  });
}
