// Node's makers publish no build of it on npm, so the matrix takes conda-forge's.
import { run } from './support/processes.mjs';
import { NODE_MAJORS, nodeFolder, ownNode } from './support/tools.mjs';

for (const major of NODE_MAJORS.filter((one) => !ownNode(one))) {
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
