import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './root';

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
];

/** A `ts` block, and the `text` block directly after it, which is what it prints. */
const EXAMPLE = /^```ts\n([^]*?)^```\n(?:\n```text\n([^]*?)^```\n)?/gm;
const MARKER = '\u001e';

export function read(page: string): string {
  return readFileSync(join(ROOT, page), 'utf8');
}

export function examplesOf(page: string): { code: string; shown: string }[] {
  return Array.from(read(page).matchAll(EXAMPLE), ([, code, shown = '']) => ({ code, shown }));
}

/** A page's blocks as one module. The line between two blocks marks where the output divides. */
export function programOf(page: string): string {
  const divider = `console.log(${JSON.stringify(MARKER)});\n`;
  return examplesOf(page)
    .map(({ code }) => code)
    .join(divider);
}

export function splitOutput(output: string): string[] {
  return output.split(`${MARKER}\n`);
}

/** The page with each example's output in place of what it showed. */
export function withOutputs(page: string, outputs: readonly string[]): string {
  let index = 0;
  return read(page).replace(EXAMPLE, (_, code) => {
    const output = outputs[index++];
    return `\`\`\`ts\n${code}\`\`\`\n${output && `\n\`\`\`text\n${output}\`\`\`\n`}`;
  });
}
