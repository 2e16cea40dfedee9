import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of lib/ imports code only from those before it. Types may come from any. */
const CORE = [
  'support',
  'errors',
  'model',
  'errors/misuse',
  'registry',
  'resolve',
  'errors/calls',
  'dispatch',
  'api',
  'check',
  'report',
];
/** These are written on the public API, as a user's code is. */
const ADD_ONS = ['std', 'algebra', 'matchers', 'jest', 'vitest', 'hot', 'vite', 'next', 'cli'];
/** These are no entry points, but code that two of the add-ons share. */
const SHARED = ['matchers', 'hot'];

function forbid(folder, patterns) {
  return {
    files: [`lib/${folder}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

const noChalk = { regex: '^chalk', message: 'Only report/ knows chalk.' };

const coreLayers = CORE.map((folder, index) =>
  forbid(folder, [
    {
      regex: `^(\\.\\./)+(${[...CORE.slice(index + 1), ...ADD_ONS, 'index'].join('|')})(/|$)|^binary-traits|^\\.\\./?$`,
      allowTypeImports: true,
      message: `${folder}/ imports only from the folders above it.`,
    },
    { regex: '^node:', message: 'The core runs in browsers too.' },
    ...(folder === 'report' ? [] : [noChalk]),
  ]),
);

const addOnLayers = ADD_ONS.map((folder, index) =>
  forbid(folder, [
    {
      // Besides, it has support/, state.ts and the text of its own errors and notes.
      regex: `^(\\.\\./)+(?!(support|${SHARED.join('|')})(/|$)|errors/(${folder}|field-notes)$)(${[...CORE, ...ADD_ONS, 'index'].join('|')})(/|$)`,
      message: `${folder}/ uses the public API: import from 'binary-traits'.`,
    },
    {
      regex: `^binary-traits/(${ADD_ONS.slice(index).join('|')})`,
      message: `${folder}/ imports only from the folders above it.`,
    },
    noChalk,
  ]),
);

const sharedState = {
  files: CORE.map((folder) => `lib/${folder}/**`),
  rules: {
    'no-restricted-syntax': [
      'error',
      {
        selector: ':matches(Program, ExportNamedDeclaration) > VariableDeclaration[kind!=const]',
        message: 'What changes belongs in state.ts, where other copies see it.',
      },
      {
        selector:
          ':matches(Program, ExportNamedDeclaration) > VariableDeclaration > * > NewExpression[callee.name=/(Map|Set|List)$/]',
        message: 'What changes belongs in state.ts, where other copies see it.',
      },
      {
        selector:
          'BinaryExpression[operator=instanceof][right.name!=/^(Object|Opaque|TraitError|Unawaited)$/]',
        message: 'Another copy has classes of its own: test `kind`.',
      },
    ],
  },
};

export default defineConfig(
  { ignores: ['**/dist', '**/coverage'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['lib/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // A spec often declares a class only for what its decorators do.
    files: ['spec/**'],
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { varsIgnorePattern: '^[A-Z]', argsIgnorePattern: '^_' },
      ],
    },
  },
  coreLayers,
  addOnLayers,
  sharedState,
);
