import { expect, it } from 'vitest';
import { AUTH0_LIBRARIES } from '../../src/auth0/library-copies.js';
import { openFiles } from '../../src/project/index.js';
import { names, type Files } from './support.js';

const LICENSED = `/*! Widgets v1.2.3 | MIT License */\n${'draw();\n'.repeat(3000)}`;

const isSearched = (name: string, text: string, others: Files): boolean =>
  openFiles({ ...others, [name]: text }, AUTH0_LIBRARIES).some((app) =>
    names(app.search('')).includes(name),
  );

it.each<[string, string, Files]>([
  ['bower_components/lock/a.js', '', {}],
  ['www/lib/auth0.js/src/a.js', '', { 'www/lib/auth0.js/bower.json': '{}' }],
  ['deps/lock/a.js', '', { 'deps/lock/.bower.json': '{}' }],
  [
    'deps/jwt/a.js',
    '',
    {
      '.bowerrc': '{ "directory": "deps" }',
      'bower.json': '{ "dependencies": { "jwt": "1" } }',
      'deps/jwt/bower.json': '{}',
    },
  ],
  ['vendor/acme/a.js', '', { 'vendor/autoload.php': '' }],
  ['platforms/ios/www/a.js', '', { 'config.xml': '' }],
  ['js/sdk.js', '/**\n * auth0-js v9.1.0\n * Author: Auth0\n */', {}],
  ['js/login.js', '/*! lock v11.0.0-beta.1 | MIT */', {}],
  ['js/widgets.js', LICENSED, {}],
  ['a.min.js', '', {}],
  ['packed.js', 'x(function(a,b){return a+b});'.repeat(100), {}],
  ['build/main.js', '/******/ (function(modules) { // webpackBootstrap', {}],
  ['build/1.js', '(self["webpackChunkapp"] = self["webpackChunkapp"] || []).push([[1], {}]);', {}],
  ['bundle.js', '(function e(t,n,r){var a=typeof require=="function"&&require;})', {}],
  ['src/a.js', '', { 'src/a.ts': '' }],
  ['src/a.mjs', '', { 'src/a.mts': '' }],
  ['dist/a.js', '', { 'src/a.tsx': '' }],
  ['dist/a.d.ts', '', { 'src/a.ts': '' }],
  ['lib/a.js', 'Object.defineProperty(exports, "__esModule", {});', { 'src/a.js': '' }],
  ['out/a.js', 'a();\n//# sourceMappingURL=a.js.map\n', {}],
  ['build/index.html', '<p>', { 'public/index.html': '<p>' }],
])('leaves out %s', (name, text, others) => {
  expect(isSearched(name, text, others)).toBe(false);
});

it.each<[string, string, Files]>([
  ['lib/auth.js', '', {}],
  ['www/lib/auth/service.js', '', {}],
  ['libs/auth/a.js', '', { 'libs/auth/package.json': '{}' }],
  ['src/vendor/profile.js', '', {}],
  ['vendors/portal/a.js', '', { 'vendors/portal/package.json': '{ "private": true }' }],
  ['plugins/auth0.js', '', {}],
  ['build/index.js', 'build();', { 'src/index.js': 'run();' }],
  ['dist/only-copy.js', '', {}],
  ['auth0.js', '/* auth0.js v9.1.0 is set up here */', {}],
  ['app.js', `${LICENSED}new auth0.WebAuth({});`, {}],
  ['logo.js', `const logo = '${'A'.repeat(50_000)}';\nrun();`, {}],
  ['rows.js', 'rows.push([[1, 2], { a: 1 }]);', {}],
  ['once-compiled.js', 'a();\n//# sourceMappingURL=a.js.map\n', {}],
  ['typed.js', '', { 'typed.d.ts': '' }],
])('keeps %s', (name, text, others) => {
  expect(isSearched(name, text, others)).toBe(true);
});

it('searches the bundles that are no library and have no source', () => {
  const [app] = openFiles(
    {
      'only.min.js': 'call()',
      'a.js': 'call()',
      'a.min.js': 'call()',
      'auth0.min.js': 'call()',
      'bower_components/x/x.min.js': 'call()',
      'mapped.min.js': 'call()',
      'mapped.min.js.map': '{ "sources": ["webpack://app/./a.js"] }',
      'other.min.js': 'other()',
    },
    AUTH0_LIBRARIES,
  );
  expect(names(app!.searchGenerated(/call/))).toEqual(['only.min.js']);
});
