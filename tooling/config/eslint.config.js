import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each folder may import. Imports run one way, towards core. */
const mayImport = {
  'packages/core': [],
  'packages/mechanisms': ['core'],
  'packages/exact': ['core', 'mechanisms'],
  'packages/io': ['core'],
  'packages/solve': ['core', 'mechanisms', 'exact'],
  'apps/cli': ['core', 'io', 'solve'],
  'apps/docs': ['core', 'io', 'solve'],
};
const workspacePackages = ['core', 'mechanisms', 'exact', 'io', 'solve', 'cli', 'docs', 'testing', 'bench'];

const importDirection = Object.entries(mayImport).map(([folder, allowed]) => {
  const forbidden = workspacePackages.filter((name) => !allowed.includes(name)).join('|');
  const patterns = [
    { regex: `^@roommatch/(${forbidden})(/|$)`, message: 'Imports run one way, towards core.' },
    { regex: '^(\\.\\./)+.*\\b(src|dist)/', message: 'Import another package by its name.' },
  ];
  if (folder !== 'packages/exact') {
    patterns.push({ regex: '^(glpk\\.js|highs)(/|$)', message: 'Only exact talks to a solver.' });
  }
  if (folder !== 'apps/cli') patterns.push({ regex: '^node:', message: 'This code also runs in a browser.' });
  return {
    files: [`${folder}/src/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  };
});

export default defineConfig(
  { ignores: ['**/dist/', '**/bundle/', '**/.vitepress/cache/', '**/.vitepress/.temp/'] },
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.vue'] } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['**/*.vue'],
    extends: [vue.configs['flat/essential']],
    languageOptions: { parserOptions: { parser: tseslint.parser } },
    // vue-tsc knows the browser's globals, and users' text must never become markup.
    rules: { 'no-undef': 'off', 'vue/no-v-html': 'error' },
  },
  importDirection,
  {
    files: ['packages/*/src/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document', 'console'] },
  },
  {
    files: ['**/*.js'],
    extends: [tseslint.configs.disableTypeChecked],
    languageOptions: { globals: globals.node },
  },
);
