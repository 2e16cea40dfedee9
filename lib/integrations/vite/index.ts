import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };
import { standardDecorators } from './decorators';
import { reload } from './reload';

/**
 * The plugin for Vite and Vitest. It compiles standard decorators, and withdraws what a module has
 * declared before that module runs again.
 *
 * @example const config = { plugins: [traits()] };
 */
export function traits(): Plugin[] {
  // `vite build` bundles each web worker with plugins of its own.
  const forWorkers: Plugin = {
    name: 'binary-traits:workers',
    config: () => ({ worker: { plugins: () => [standardDecorators()] } }),
  };
  return [standardDecorators(), reload(), forWorkers];
}

export default traits;
