import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** @param {string} message @param {string[]} group */
const forbid = (message, group) => ({
  'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
});

/** All that the checker of certificates may import, as patterns. */
const CHECKER_IMPORTS = [
  'zod',
  '[./]+/(arrays|budget|range|result|ladder|format).ts',
  '[./]+/(algebra/[a-z-]+|codes/(code|catalogue|set-rule)).ts',
  '[.]/(checker/)?(?!certify)[a-z-]+.ts',
];

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  { ignores: ['client/**', 'shared/**'], languageOptions: { globals: globals.node } },
  {
    files: ['{client,server,shared}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['client/**'],
    languageOptions: { globals: globals.browser },
    rules: forbid('The client imports shared/ only.', ['**/server/**', 'node:*']),
  },
  { files: ['server/**'], rules: forbid('The server imports shared/ only.', ['**/client/**']) },
  {
    files: ['shared/**'],
    rules: {
      ...forbid('shared/ runs at both ends.', ['**/server/**', '**/client/**', 'node:*']),
      'no-restricted-globals': ['error', 'Date', 'performance', 'process', 'console', 'fetch'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
  {
    files: [
      'shared/solver/certificates/{verify,format}.ts',
      'shared/solver/certificates/checker/**',
    ],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(?!(${CHECKER_IMPORTS.join('|')})$)`,
              message: 'The checker shares no search code.',
            },
          ],
        },
      ],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
