import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './projects.mjs';

/** The first code block under a heading of docs/setup.md, so that what it advises is what runs. */
export function codeUnder(heading) {
  const page = readFileSync(join(REPOSITORY, 'docs/setup.md'), 'utf8');
  const [, section] = page.split(`# ${heading}\n`);
  if (!section) throw new Error(`docs/setup.md has no heading "${heading}"`);
  return /^```\w+\n([^]*?)^```/m.exec(section)[1];
}
