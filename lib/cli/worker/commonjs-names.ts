// Node gives `import` only those exports of a CommonJS module that it can see in the source. A bundler gives all.
import { readFileSync } from 'node:fs';
import type { ResolveFnOutput } from 'node:module';
import { compileFunction } from 'node:vm';
import { remembered } from '../../support/maps';

const verdicts = new Map<string, boolean>();

/** Where package.json has no `type`, Node leaves the format open, and decides it in this way. */
export function isCommonJs(file: string, format: ResolveFnOutput['format']): boolean {
  if (format || !file.endsWith('.js')) return format === 'commonjs';
  return remembered(verdicts, file, () => {
    try {
      return !!compileFunction(readFileSync(file, 'utf8'));
    } catch {
      return false;
    }
  });
}

/** An ES module with the exports that Node gives the module at `url`, and with `names` too. */
export function facadeOf(url: string, names: readonly string[]): string {
  const from = `from ${JSON.stringify(url)};`;
  const named = names.map((name, n) => `const e${n} = all?.${name}; export { e${n} as ${name} };`);
  return [`import all ${from} export * ${from} export default all;`, ...named].join('');
}
