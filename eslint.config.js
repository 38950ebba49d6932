import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import { fileURLToPath } from 'node:url';
import tseslint from 'typescript-eslint';
import { frenchTypographyRule } from './src/build/french-typography.js';

/** Each folder of the engine imports only from those before it. */
const ENGINE_LAYERS = [
  'formats',
  'packages',
  'snapshot',
  'elements',
  'terminology',
  'fhirpath',
  'validation',
  'authoring',
  'views',
];
const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**', 'src/testing/**'];

const folders = (names, message) => ({ regex: `^(\\.\\./)+(fhir/)?(${names.join('|')})/`, message });
const PLATFORM = { regex: '^(node:|react)', message: 'This code runs in Node and in a worker: pass in what it needs.' };
const restrict = (files, ...patterns) => ({
  files: [files],
  ignores: TESTS,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});
const ENGINE = [
  PLATFORM,
  folders(['app', 'cli', 'node', 'worker', 'build', 'warehouse', 'notes'], 'The engine knows nothing of its callers.'),
  { ...folders(['messages'], 'Words are chosen at the edge.'), allowTypeImports: true },
];

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      'no-irregular-whitespace': ['error', { skipStrings: true, skipTemplates: true, skipComments: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: { process: 'readonly', URL: 'readonly', console: 'readonly' } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['src/app/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/messages/**'],
    ignores: TESTS,
    plugins: { calque: { rules: { 'french-typography': frenchTypographyRule } } },
    rules: { 'calque/french-typography': 'error' },
  },
  restrict('src/fhir/**', ...ENGINE),
  ENGINE_LAYERS.slice(0, -1).map((layer, position) =>
    restrict(
      `src/fhir/${layer}/**`,
      ...ENGINE,
      folders(ENGINE_LAYERS.slice(position + 1), `${layer}/ imports only from the layers before it.`),
    ),
  ),
  restrict('src/{warehouse,notes}/**', PLATFORM, folders(['app', 'cli', 'worker'], 'The tools have no interface.')),
  restrict(
    'src/{app,worker}/**',
    { regex: '^node:' },
    folders(['cli', 'node', 'build'], 'This code runs in the browser.'),
  ),
  restrict('src/cli/**', folders(['app', 'worker'], 'This code runs in Node.')),
);
