import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCircles } from './scripts/no-import-circles.js';

/** Each folder of src/ may import only from itself and from those before it. */
const LAYERS = ['perl', 'syntax', 'analysis', 'edit', 'transforms', 'workspace', 'engine', 'report', 'lsp', 'cli'];

function importLimits(files, layer) {
  const later = LAYERS.slice(LAYERS.indexOf(layer) + 1).map((name) => `${name}/`);
  const limits = [
    {
      regex: `^(\\.\\.?/)+(src/)?(${[...later, 'index\\.js$'].join('|')})`,
      message: `Imports run one way: ${LAYERS.join(' < ')}.`,
    },
    ...(layer === 'syntax' ? [] : [{ regex: '^(web-)?tree-sitter', message: 'Only src/syntax may use tree-sitter.' }]),
  ];
  // no-restricted-imports does not see import() or require().
  const calls = limits.map(({ regex, message }) => ({
    selector: `:matches(ImportExpression, CallExpression) > Literal[value=/${regex.replaceAll('/', '\\u002f')}/]`,
    message,
  }));
  return {
    files: [files],
    rules: { 'no-restricted-imports': ['error', { patterns: limits }], 'no-restricted-syntax': ['error', ...calls] },
  };
}

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { perlfix: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      'perlfix/no-import-circles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  { files: ['**/*.cjs', 'bin/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  LAYERS.map((layer) => importLimits(`src/${layer}/**/*.ts`, layer)),
  importLimits('src/index.ts', 'report'),
);
