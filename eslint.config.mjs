import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const sharedState = {
  files: ['lib/**'],
  ignores: ['lib/{std,algebra,integrations,cli}/**'],
  rules: {
    'no-restricted-syntax': [
      'error',
      {
        selector: ':matches(Program, ExportNamedDeclaration) > VariableDeclaration[kind!=const]',
        message: 'Make what changes with shared(…), so that other copies see it.',
      },
      {
        selector:
          ':matches(Program, ExportNamedDeclaration) > VariableDeclaration > * > NewExpression[callee.name=/(Map|Set|List)$/]',
        message: 'Make what changes with shared(…), so that other copies see it.',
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
  sharedState,
);
