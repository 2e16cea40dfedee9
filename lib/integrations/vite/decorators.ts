import tokenize from 'js-tokens';
import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };
import { scriptFileOf } from './modules';

function hasDecorator(code: string): boolean {
  if (!code.includes('@')) return false;
  for (const { value } of tokenize(code)) if (value === '@') return true;
  return false;
}

/**
 * It runs after Vite has compiled types, JSX and legacy decorators as the tsconfig says. So any
 * decorator that is left is a standard one.
 */
export function standardDecorators(): Plugin {
  return {
    name: 'binary-traits:decorators',
    enforce: 'post',
    async transform(source, id) {
      const sourcefile = scriptFileOf(id);
      if (!sourcefile || !hasDecorator(source)) return undefined;
      const { transform } = await import('esbuild');
      const { code, map } = await transform(source, {
        sourcefile,
        sourcemap: true,
        supported: { decorators: false },
        legalComments: 'inline',
      });
      return { code, map };
    },
  };
}
