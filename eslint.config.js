import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TRANSFORMS = { regex: '/transforms/', message: 'The pipeline is handed its transforms.' };
const AUTH0 = { regex: '\\./auth0/', message: 'This layer knows nothing of Auth0.' };

const forbidImports = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default defineConfig(
  globalIgnores(['dist', '__testfixtures__', 'examples']),
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{cli,src,transforms}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['src/**'], rules: forbidImports(TRANSFORMS) },
  { files: ['src/{ast,flow,project,syntax}/**'], rules: forbidImports(TRANSFORMS, AUTH0) },
  {
    files: ['bin/*.{js,cjs}'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
