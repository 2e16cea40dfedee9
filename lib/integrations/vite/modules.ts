const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;
const FOREIGN = /^\0|\/node_modules\//;
/** The query of a component's styles, or of a file that is imported as text, a URL or a worker. */
const NOT_ITS_CODE = /[?&](type=style|raw|url|worker|sharedworker)(&|$)/;

/** The file of a module that is the project's own code. */
export function scriptFileOf(id: string): string | undefined {
  const [file] = id.split('?');
  return SCRIPT.test(file) && !FOREIGN.test(file) && !NOT_ITS_CODE.test(id) ? file : undefined;
}
