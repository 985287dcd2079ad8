import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Keeps a layer from importing the others. */
const layer = (name, forbidden, more = []) => ({
  files: [`src/${name}/**/*.ts`],
  ignores: ['**/*.test.ts'],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+((${forbidden.join('|')})/|(core|index)\\.js)`,
            allowTypeImports: name === 'elements',
            message: `src/${name} may import only the engine.`,
          },
          ...more,
        ],
      },
    ],
  },
});

export default defineConfig(
  {
    ignores: [
      'dist',
      '.cache',
      'storybook-static',
      '**/node_modules',
      'examples/*/{dist,.next,.angular,renderer/kit}',
    ],
  },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    extends: [
      ts.configs.recommendedTypeChecked,
      lit.configs['flat/recommended'],
      wc.configs['flat/recommended'],
    ],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.test.ts', 'test/**/*.ts'],
    extends: [ts.configs.recommended],
    languageOptions: { globals: globals.mocha },
    // Chai's assertions are expressions.
    rules: {
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    // Old skeleton files have no fixed shape to check against.
    files: ['src/packs/spine/upgrade/*.ts'],
    rules: Object.fromEntries(
      ['argument', 'assignment', 'call', 'member-access', 'return'].map((use) => [
        `@typescript-eslint/no-unsafe-${use}`,
        'off',
      ]),
    ),
  },
  {
    files: ['src/router.ts', 'src/packs/router/**/*.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(?!\\./)|^\\./(?!packs/router/)(.*/|(index|core|spine|autoload)\\.js)',
              allowTypeImports: true,
              message: 'The router works without the kit, so it may import only its types.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['src/packs/diagram/**/*.ts'],
    ignores: ['**/*.test.ts', 'src/packs/diagram/kit.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '/(engine|elements|components|activity)/|/core\\.js',
              message: 'Diagrams use only the public API, through kit.ts.',
            },
            {
              regex: '^pixi\\.js',
              allowTypeImports: true,
              message: 'Use `pixi` from kit.ts, which the script-tag files share.',
            },
          ],
        },
      ],
    },
  },
  layer('engine', ['components', 'elements', 'activity']),
  layer('components', ['elements', 'activity']),
  layer('elements', ['components', 'activity']),
  layer(
    'activity',
    ['components', 'elements'],
    [
      {
        regex: '/engine/|^pixi\\.js',
        allowTypeImports: true,
        message: 'This chunk must not import from the entry. Take what it needs from TemplateHost.',
      },
    ],
  ),
);
