import { expect, it } from 'vitest';
import { openFiles } from '../../src/project/index.js';
import { names, type Files } from './support.js';

const page = (...urls: string[]): string =>
  `<!doctype html>${urls.map((url) => `<script src="${url}"></script>`).join('')}`;

const appsOf = (files: Files): string[][] => openFiles(files).map((app) => names(app.search('')));

const TWO_SITES = {
  'one/index.html': page('app.js'),
  'one/app.js': '',
  'two/index.html': page('app.js'),
  'two/app.js': '',
};

it.each<[string, Files]>([
  [
    'manifests',
    { 'one/package.json': '{}', 'one/a.js': '', 'two/bower.json': '{}', 'two/a.js': '' },
  ],
  ['entry pages', TWO_SITES],
  ['entry pages under a manifest for tools', { ...TWO_SITES, 'package.json': '{}' }],
  [
    'a public and a source folder each',
    {
      'one/public/index.html': '',
      'one/src/a.js': '',
      'two/public/index.html': '',
      'two/src/a.js': '',
    },
  ],
  [
    'a name that is also on npm',
    {
      'one/package.json': '{ "dependencies": { "auth0": "^2" } }',
      'one/a.js': "require('auth0')",
      'two/package.json': '{ "name": "auth0" }',
      'two/index.js': '',
    },
  ],
  [
    'nothing shared but data',
    {
      'one/package.json': '{}',
      'one/a.js': "require('../two/config.json')",
      'two/package.json': '{}',
      'two/config.json': '{}',
      'two/a.js': '',
    },
  ],
])('tells apart siblings with %s', (_title, files) => {
  const folders = appsOf(files).map((app) => [...new Set(app.map((name) => name.split('/')[0]))]);
  expect(folders).toEqual([['one'], ['two']]);
});

it.each<[string, Files]>([
  ['a page and its sources', { 'public/index.html': page(), 'src/a.js': '' }],
  [
    'pages in one served folder',
    {
      'public/a/index.html': page('a.js'),
      'public/a/a.js': '',
      'public/b/index.html': page('b.js'),
    },
  ],
  [
    'pages that load the same script',
    { 'a/index.html': page('../auth.js'), 'b/index.html': page('/auth.js?v=2'), 'auth.js': '' },
  ],
  [
    'a page that loads its sibling’s script',
    { ...TWO_SITES, 'two/index.html': page('../one/app.js') },
  ],
  ['a page that redirects to its sibling', { ...TWO_SITES, 'one/app.js': "location = '../two/';" }],
  ['pages under a page with scripts', { ...TWO_SITES, 'index.html': page('a.js'), 'a.js': '' }],
  ['pages beside a source folder', { ...TWO_SITES, 'src/a.js': '' }],
  [
    'a folder that only sets its module type',
    {
      'package.json': '{}',
      'a.js': '',
      'esm/package.json': '{ "type": "module" }',
      'esm/b.js': '',
    },
  ],
  [
    'packages that import each other',
    {
      'a/package.json': '{}',
      'a/a.js': "import '../b/b.js';",
      'b/package.json': '{}',
      'b/b.js': "import '../a/a.js';",
    },
  ],
])('keeps together %s', (_title, files) => {
  const code = Object.keys(files).filter((name) => !name.endsWith('.json'));
  expect(appsOf(files)).toEqual([code.sort()]);
});

it('gives a library to each app that imports it, directly or not', () => {
  const apps = appsOf({
    'pnpm-workspace.yaml': '',
    'admin/package.json': '{}',
    'admin/a.js': "import '@acme/api';",
    'web/package.json': '{}',
    'web/a.js': "import '@acme/auth';",
    'api/package.json': '{ "name": "@acme/api" }',
    'api/index.js': "export * from '@acme/auth';",
    'auth/package.json': '{ "name": "@acme/auth" }',
    'auth/index.js': '',
  });
  expect(apps).toEqual([
    ['admin/a.js', 'api/index.js', 'auth/index.js'],
    ['auth/index.js', 'web/a.js'],
  ]);
});
