import { dirname } from 'node:path';
import { printable } from '../../support/text';
import { firstFew, relativePath, WORKING_FOLDER } from '../format';
import { addKey } from '../init/add-key';
import { ciSteps, done, setUpSteps, type Step } from '../init/steps';
import { survey } from '../init/survey';
import { settingsIn } from '../options';
import { EXIT } from '../outcome';
import { nearestManifest, type Manifest } from '../project/manifest';
import { membersUnder } from '../project/workspace';
import { UsageError } from '../usage-error';
import { write } from './session';

const KEY = 'binary-traits';

function ownManifest(): Manifest {
  const manifest = nearestManifest(WORKING_FOLDER);
  if (!manifest) throw new UsageError('there is no package.json here', 'run npm init first');
  const members = membersUnder(manifest).map(({ file }) => relativePath(dirname(file)));
  if (members.length === 0) return manifest;
  throw new UsageError(
    `${relativePath(manifest.file)} is the root of a workspace, whose packages have settings of their own`,
    `run init in each package that uses traits (${printable(firstFew(members))}); a check at the root then covers them`,
  );
}

function recordSettings(manifest: Manifest, settings: object): Step {
  const file = relativePath(manifest.file);
  if (settingsIn(manifest)) return done(`${file} has a "${KEY}" key, which was left as it is.`);
  addKey(manifest, KEY, settings);
  return done(`Added to ${file}:`, `"${KEY}": ${JSON.stringify(settings)}`);
}

function show({ isDone, text, code = [] }: Step): string {
  const lines = [`${isDone ? '✅' : '👉'} ${text}`, ...code.map((line) => `     ${line}`)];
  return lines.map((line) => printable(line)).join('\n');
}

/** Prints what the project needs. The only file that it writes is package.json. */
export async function init(): Promise<number> {
  const manifest = ownManifest();
  const project = await survey(manifest);
  const steps = [
    recordSettings(manifest, project.settings),
    ...setUpSteps(project),
    ...ciSteps(project),
  ];
  write(steps.map(show).join('\n\n'));
  return EXIT.conforms;
}
