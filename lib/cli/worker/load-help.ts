// Help lines for the errors of Node, esbuild and frameworks, which tell their cause only in words.
import { relativePath } from '../format';

const BROWSER_GLOBAL =
  /\b(document|window|self|navigator|location|history|(?:local|session)Storage|customElements|(?:HTML|SVG)\w*Element|matchMedia) is not defined/;
const BUNDLER_ONLY =
  /\.(glob|globEager|context) is not a function|Received protocol 'virtual:'|Unknown file extension|'[^']*\.svg' does not provide/;

export function missingBrowserGlobal(text: string): string | undefined {
  return BROWSER_GLOBAL.exec(text)?.[1];
}

export function helpFor(text: string, file: string | undefined): string | undefined {
  const exclusion = `'!${file ? relativePath(file) : 'path'}'`;
  if (/Top-level await .* "cjs"/.test(text)) {
    return 'name the file .mts, or set "type": "module" in package.json';
  }
  if (/Cannot find (module|package) 'binary-traits/.test(text)) return 'npm install binary-traits';
  if (/Cannot find (module|package) '[^']*[\\/](dist|build|lib|out)[\\/]/.test(text)) {
    return `if that file is built, build it first, or map its package to the source by "paths" in the tsconfig`;
  }
  if (/'binary-traits' does not provide an export/.test(text)) {
    return 'import a standard trait such as Eq from binary-traits/std, and one such as Monoid from binary-traits/algebra';
  }
  if (/experimental decorators/.test(text)) return 'choose the right settings with --tsconfig';
  if (/JIT compil/.test(text)) return 'add --import @angular/compiler';
  if (/for field '.*' is not defined|ColumnTypeUndefined|emitDecoratorMetadata/.test(text)) {
    return 'design:* metadata needs "emitDecoratorMetadata" in the tsconfig, and TypeScript; beside 7.0, npm install --save-dev @typescript/typescript6';
  }
  if (/import\.meta\.glob: .* alias/.test(text)) {
    return `start the pattern with ./ or /, or add its alias to "paths" in the tsconfig`;
  }
  if (BUNDLER_ONLY.test(text)) {
    return `only a bundler gives that: leave out ${exclusion} and the modules that import it`;
  }
  if (missingBrowserGlobal(text)) {
    return `give it a page with --import global-jsdom/register --skip-entries, or leave out ${exclusion} and the modules that import it`;
  }
  return undefined;
}
