// Which file of lib/ may import which, types included. docs/architecture.md gives each folder's job.
// It is run inside lib/, where the paths of its tsconfig lead 'binary-traits' to the source.

const API = ['typing', 'messages', 'input', 'patterns', 'query', 'declare'];
const CORE = ['support', 'runtime', 'model', 'registry', 'resolve', 'advice', 'dispatch', 'api'];
const INSPECT = ['check', 'report'];
/** These are written on the public API, as a user's code is. */
const ADD_ONS = ['std', 'algebra', 'integrations', 'cli'];

/** The only circles. Each has four files of one folder, whose subjects are defined by each other. */
const CIRCLES = [
  '^model/(declarations|pattern|trait|type)[.]ts$',
  '^resolve/(implementations|matches|sides|specificity)[.]ts$',
];

/**
 * What the command needs beside the public API: a text that std has too, what `mixin` made, and the
 * two questions to the resolver that only a check of calls asks.
 */
const FOR_THE_COMMAND = '^(std/field-notes|model/type|inspect/check/(what-if|extensions))[.]ts$';

const anyOf = (names) => `(${names.join('|')})`;
const inCore = `^${anyOf([...CORE, 'inspect'])}/`;
const ENTRY = '^(index|node)[.]ts$';

function forbid(name, comment, from, to) {
  return { name, comment, severity: 'error', from, to };
}

function inOrder(parent, folders) {
  return folders
    .slice(0, -1)
    .map((folder, index) =>
      forbid(
        'one-way',
        `A folder imports only from those before it: ${folders.join(', ')}.`,
        { path: `^${parent}${folder}/` },
        { path: `^${parent}${anyOf(folders.slice(index + 1))}/` },
      ),
    );
}

const onPublicApi = ADD_ONS.map((folder) =>
  forbid(
    'public-api',
    "Import it from 'binary-traits', or one of its entry points.",
    { path: `^${folder}/` },
    {
      path: '^[^.]',
      pathNot: [`^(${folder}|support|runtime)/`, ...(folder === 'cli' ? [FOR_THE_COMMAND] : [])],
      dependencyTypesNot: ['aliased', 'core'],
    },
  ),
);

export default {
  forbidden: [
    ...inOrder('', [...CORE, 'inspect', ...ADD_ONS]),
    ...inOrder('api/', API),
    ...inOrder('inspect/', INSPECT),
    ...onPublicApi,
    forbid('not-the-entry', 'The core imports its own files.', { path: inCore }, { path: ENTRY }),
    forbid('no-circle', 'Untie it.', { pathNot: CIRCLES }, { circular: true }),
    forbid(
      'known-folder',
      'Give the new folder its place in this file.',
      {},
      { dependencyTypes: ['local'], pathNot: [inCore, `^${anyOf(ADD_ONS)}/`, ENTRY] },
    ),
    forbid(
      'no-node',
      'The core runs in browsers too.',
      { path: inCore },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'no-chalk',
      'Only inspect/report/ knows chalk.',
      { pathNot: '^inspect/report/' },
      { path: 'node_modules/chalk/' },
    ),
    forbid(
      'resolved',
      'An import that is not found is not checked.',
      {},
      { couldNotResolve: true },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['node', 'import', 'require', 'types'],
    },
  },
};
