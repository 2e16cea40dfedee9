import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './projects.mjs';

/** The first code block under a heading of the manual, so that what it advises is what runs. */
export function codeUnder(heading, name = 'setup.md') {
  const page = readFileSync(join(REPOSITORY, 'docs', name), 'utf8');
  const [, section] = page.split(`# ${heading}\n`);
  if (!section) throw new Error(`docs/${name} has no heading "${heading}"`);
  return /^```\w+\n([^]*?)^```/m.exec(section)[1];
}
