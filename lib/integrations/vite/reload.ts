import type { Plugin, ViteDevServer } from 'vite' with { 'resolution-mode': 'import' };
import { HOOKS, mark } from '../mark';
import { MODULE_HOOKS, type ModuleHooks } from '../../support/module-hooks';
import { scriptFileOf } from './modules';

const CHANGED = 'binary-traits:changed';

/** One script listens for the page. `import.meta.hot` in each module would put Vite's client in workers. */
const LISTENER = `
import.meta.hot?.on('${CHANGED}', ({ file, isDeleted }) => ${HOOKS}?.changed(file, isDeleted));
import.meta.hot?.on('vite:beforePrune', ({ paths }) => {
  for (const url of paths) ${HOOKS}?.pruned('client ' + url);
});`;

/** Withdraws a module's declarations before the development server, or Vitest, runs it again. */
export function reload(): Plugin {
  let server: ViteDevServer | undefined;
  return {
    name: 'binary-traits:reload',
    apply: 'serve',
    enforce: 'post',
    configureServer(started) {
      server = started;
    },
    transform(code, id, options) {
      const file = scriptFileOf(id);
      // Vite 5 has no environments, and one graph for the client and the server.
      const environment = this.environment ?? {
        mode: 'dev',
        name: options?.ssr ? 'ssr' : 'client',
        moduleGraph: server?.moduleGraph,
      };
      if (!file || environment.mode !== 'dev') return undefined;
      const { name, moduleGraph } = environment;
      return mark(code, { file, key: `${name} ${moduleGraph?.getModuleById(id)?.url ?? id}` });
    },
    transformIndexHtml: {
      order: 'pre',
      handler: () => [
        { tag: 'script', attrs: { type: 'module' }, children: LISTENER, injectTo: 'body' },
      ],
    },
    watchChange(file, { event }) {
      if (!scriptFileOf(file)) return;
      const isDeleted = event === 'delete';
      // Server rendering runs in this process.
      const hooks: ModuleHooks | undefined = Reflect.get(globalThis, Symbol.for(MODULE_HOOKS));
      hooks?.changed(file, isDeleted);
      server?.ws.send(CHANGED, { file, isDeleted });
    },
  };
}
