// Node's makers publish no build of it on npm, so the matrix takes conda-forge's.
// Arguments choose the major versions.
import { run } from './support/processes.mjs';
import { NODE_MAJORS, nodeFolder, ownNode } from './support/tools.mjs';

const chosen = process.argv.slice(2).map(Number);

for (const major of (chosen.length > 0 ? chosen : NODE_MAJORS).filter((one) => !ownNode(one))) {
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  const prefix = ['--prefix', nodeFolder(major)];
  try {
    await run(['micromamba', 'create', '--yes', ...prefix, ...channel, `nodejs=${major}`]);
  } catch (error) {
    if (error.code !== 'ENOENT') throw error;
    console.error(`Install micromamba, or set NODE_${major} to the path of a Node ${major}.`);
    process.exit(2);
  }
}
