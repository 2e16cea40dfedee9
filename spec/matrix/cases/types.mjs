// The program against the packed declarations, with no skipLibCheck.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { tsconfig } from '../support/compilers.mjs';
import { run } from '../support/processes.mjs';
import { project } from '../support/projects.mjs';
import { TOOLS, TSC } from '../support/tools.mjs';

// Between them they reach both export conditions, and both dialects.
const SET_UPS = [
  { moduleResolution: 'node16', module: 'node16', type: 'commonjs', dialect: 'legacy' },
  { moduleResolution: 'nodenext', module: 'nodenext', type: 'module', dialect: 'standard' },
  { moduleResolution: 'bundler', module: 'esnext', type: 'module', dialect: 'standard' },
];

const STRICTEST = {
  skipLibCheck: false,
  // The compiler's own lib files take most of the time, and are not ours to check.
  skipDefaultLibCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  sourceMap: false,
  exactOptionalPropertyTypes: true,
  isolatedModules: true,
};

async function typeCheck(command, { type, dialect, ...resolution }, types) {
  const files = { 'tsconfig.json': tsconfig(dialect, { ...STRICTEST, ...resolution, types }) };
  const cwd = await project(['program'], { type, files });
  mkdirSync(join(cwd, 'node_modules/@types'), { recursive: true });
  for (const name of types) {
    symlinkSync(join(TOOLS, '@types', name), join(cwd, 'node_modules/@types', name));
  }
  await run(command, { cwd });
}

const cases = {};

for (const [version, command] of Object.entries(TSC)) {
  for (const setUp of SET_UPS) {
    for (const types of [[], ['node']]) {
      const name = `${version}, ${setUp.moduleResolution}, ${types[0] ? 'with' : 'without'} @types/node`;
      cases[name] = () => typeCheck(command, setUp, types);
    }
  }
}

export default cases;
