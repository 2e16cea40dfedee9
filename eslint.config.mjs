import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of lib/ imports only from those before it. */
const CORE = ['model', 'registry', 'resolve', 'dispatch', 'declare', 'check', 'report'];
/** These are written on the public API, as a user's code is. */
const ADD_ONS = ['std', 'algebra', 'jest', 'cli'];

function forbid(folder, patterns) {
  return {
    files: [`lib/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const noChalk = { regex: '^chalk', message: 'Only report/ knows chalk.' };

const coreLayers = CORE.map((folder, index) =>
  forbid(folder, [
    {
      regex: `^(\\.\\./)+(${[...CORE.slice(index + 1), ...ADD_ONS, 'index'].join('|')})(/|$)|^binary-traits|^\\.\\./?$`,
      message: `${folder}/ imports only from the folders above it.`,
    },
    { regex: '^node:', message: 'The core runs in browsers too.' },
    ...(folder === 'report' ? [] : [noChalk]),
  ]),
);

const addOnLayers = ADD_ONS.map((folder, index) =>
  forbid(folder, [
    {
      regex: `^(\\.\\./)+(${[...CORE, ...ADD_ONS, 'index'].join('|')})(/|$)`,
      message: `${folder}/ uses the public API: import from 'binary-traits'.`,
    },
    {
      regex: `^binary-traits/(${ADD_ONS.slice(index).join('|')})`,
      message: `${folder}/ imports only from the folders above it.`,
    },
    noChalk,
  ]),
);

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
);
