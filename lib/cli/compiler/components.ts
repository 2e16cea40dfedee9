// The compiler reads the script of a `.vue` or `.svelte` file as a module beside it, which is on no disk.
import { readComponent } from '../project/markup';

const SUFFIX = /(?<=\.(vue|svelte))\.__script\.tsx?$/;

/** The name and the text of that module. Each place in it is the same as in the component. */
export function moduleOfComponent(file: string): [name: string, text: string] {
  const { script, hasJsx } = readComponent(file);
  return [`${file}.__script.${hasJsx ? 'tsx' : 'ts'}`, `${script}\nexport {};`];
}

/** The file that a user knows a module by. */
export function writtenFileOf(name: string): string {
  return name.replace(SUFFIX, '');
}
