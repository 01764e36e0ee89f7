import { describe, expect, it } from 'vitest';
import type { PackageClue } from '../../src/project/types.js';
import { open, type Files } from './support.js';

const LOCK: PackageClue = { names: ['auth0-lock'], url: /cdn\.auth0\.com\/js\/lock\/([^/]+)\//g };
const MODULE = "import Lock from 'auth0-lock';";

const json = JSON.stringify;
const wants = (range: string): string => json({ dependencies: { 'auth0-lock': range } });
const tag = (url: string): string => `<script src="${url}"></script>`;
const cdn = (version: string): string => tag(`//cdn.auth0.com/js/lock/${version}/lock.min.js`);

function versionIn(files: Files, from = 'a.js'): string | undefined {
  const { app, file } = open({ [from]: MODULE, ...files }, from);
  const range = app.version(LOCK, file);
  return (
    range && (range.lowest === range.highest ? range.lowest : `${range.lowest} to ${range.highest}`)
  );
}

it.each([
  ['10.13.1', '10.13.1'],
  ['^10.8', '10.8.0 to 10.999.999'],
  ['~10.13.2', '10.13.2 to 10.13.999'],
  ['>=10.9', '10.9.0 to 999.999.999'],
  ['>=10.9 <10.24.3', '10.9.0 to 10.24.2'],
  ['^10.9 || ^11', '10.9.0 to 11.999.999'],
  ['^11.0.0-beta.1', '11.0.0 to 11.999.999'],
  ['auth0/lock#v10.2.0', '10.2.0'],
  ['npm:auth0-lock@11', '11.0.0 to 11.999.999'],
  ['latest', undefined],
  ['*', undefined],
  ['github:auth0/lock', undefined],
])('reads %s in a manifest as %s', (range, expected) => {
  expect(versionIn({ 'package.json': wants(range) })).toBe(expected);
  expect(versionIn({ 'bower.json': wants(range) })).toBe(expected);
});

describe('a lock file', () => {
  it.each([
    [
      'npm 1',
      'package-lock.json',
      json({ dependencies: { 'auth0-lock': { version: '10.20.0' } } }),
    ],
    [
      'npm 3',
      'package-lock.json',
      json({ packages: { 'node_modules/auth0-lock': { version: '10.20.0' } } }),
    ],
    [
      'Yarn 1',
      'yarn.lock',
      'auth0-lock@10.9.0:\r\n  version "10.9.0"\r\n\r\nauth0-lock@^10.1, auth0-lock@^10.8:\r\n  version "10.20.0"\r\n',
    ],
    ['Yarn 4', 'yarn.lock', '"auth0-lock@npm:^10.8":\n  version: 10.20.0\n'],
    [
      'pnpm 5',
      'pnpm-lock.yaml',
      'packages:\n  /auth0-lock/10.20.0_react@16.0.0:\n    dev: false\n',
    ],
    [
      'pnpm 9',
      'pnpm-lock.yaml',
      'importers:\n  .:\n    dependencies:\n      auth0-lock:\n        specifier: ^10.8\n' +
        '        version: 10.20.0(react@16.0.0)\npackages:\n  auth0-lock@10.9.0:\n',
    ],
  ])('of %s pins the version', (_title, name, text) => {
    expect(versionIn({ 'package.json': wants('^10.8'), [name]: text })).toBe('10.20.0');
  });

  it('of a workspace gives each package its own copy', () => {
    const packages = {
      'node_modules/auth0-lock': { version: '10.9.0' },
      'web/node_modules/auth0-lock': { version: '10.20.0' },
    };
    const files = { 'package-lock.json': json({ packages }), 'web/package.json': wants('^10.8') };
    expect(versionIn(files, 'web/a.js')).toBe('10.20.0');
  });

  it.each([json({ dependencies: { 'auth0-lock': { version: '10.20.0' } } }), '<<<<<<< HEAD'])(
    'yields to the manifest when it is stale or broken',
    (text) => {
      expect(versionIn({ 'package.json': wants('11.1.0'), 'package-lock.json': text })).toBe(
        '11.1.0',
      );
    },
  );
});

describe('a CDN', () => {
  it.each([
    [cdn('10.13'), '10.13.0 to 10.13.999'],
    [tag('https://unpkg.com/auth0-lock@11.2.3/build/lock.js'), '11.2.3'],
    [tag('https://cdn.jsdelivr.net/npm/auth0-lock@11'), '11.0.0 to 11.999.999'],
    [tag('https://cdnjs.cloudflare.com/ajax/libs/auth0-lock/11.2.3/lock.js'), '11.2.3'],
    [tag('https://unpkg.com/auth0-lock-passwordless@2.2.3'), undefined],
    [`<!-- ${cdn('10.0.0')} -->${cdn('11.0.0')}`, '11.0.0'],
  ])('in %s gives %s', (page, expected) => {
    expect(versionIn({ 'index.html': page })).toBe(expected);
  });

  it('is found in a template', () => {
    const layout = "script(src='https://cdn.auth0.com/js/lock/11.4.0/lock.min.js')";
    expect(versionIn({ 'layout.pug': layout }, 'login.pug')).toBe('11.4.0');
  });

  it('beats the manifest for code that uses the global, and only for that', () => {
    const files = { 'package.json': wants('11.0.0'), 'index.html': cdn('10.1.0') };
    expect(versionIn({ ...files, 'a.js': 'new Auth0Lock();', 'b.js': MODULE })).toBe('10.1.0');
    expect(versionIn({ ...files, 'a.js': "import 'other';" })).toBe('10.1.0');
    expect(versionIn(files)).toBe('11.0.0');
  });

  it('is taken from the page that loads the file, or else from all of them', () => {
    const pages = { 'old.html': cdn('10.1.0'), 'new.html': cdn('11.0.0') + tag('a.js') };
    expect(versionIn(pages)).toBe('11.0.0');
    expect(versionIn(pages, 'b.js')).toBe('10.1.0 to 11.0.0');
  });
});

it.each<Files>([
  { 'www/lib/lock/bower.json': json({ name: 'auth0-lock', version: '10.2.0' }) },
  { 'js/lock.min.js': '/*!\n * lock v10.2.0\n */' },
])('falls back on a vendored copy', (files) => {
  expect(versionIn(files)).toBe('10.2.0');
});

describe('a catalog', () => {
  const catalog = { 'auth0-lock': '10.10.0' };

  it.each<[string, Files]>([
    ['catalog:', { 'pnpm-workspace.yaml': 'catalog:\n  auth0-lock: 10.10.0 # old\n' }],
    ['catalog:', { 'pnpm-workspace.yaml': 'catalogs:\n  default: { auth0-lock: 10.10.0 }\n' }],
    [
      'catalog:old',
      {
        'pnpm-workspace.yaml':
          'catalog:\n  auth0-lock: 11\ncatalogs:\n  old:\n    auth0-lock: 10.10.0\n',
      },
    ],
    ['catalog:', { '.yarnrc.yml': 'catalog:\n  auth0-lock: 10.10.0\n' }],
    ['catalog:', { 'package.json': json({ workspaces: { catalog } }) }],
    ['catalog:old', { 'package.json': json({ catalogs: { old: catalog } }) }],
  ])('gives the version of %s in %j', (wanted, files) => {
    expect(versionIn({ 'web/package.json': wants(wanted), ...files }, 'web/a.js')).toBe('10.10.0');
  });

  it('gives none if it is missing or broken', () => {
    const files = { 'package.json': wants('catalog:'), 'pnpm-workspace.yaml': 'catalog: [' };
    expect(versionIn(files)).toBeUndefined();
  });
});

it("reads bun.lock, with a workspace's own version first", () => {
  const files = {
    'bun.lock':
      '{ "packages": { "auth0-lock": ["auth0-lock@10.20.0", ""], "web/auth0-lock": ["auth0-lock@10.8.1", ""], } }',
    'web/package.json': json({ name: 'web', dependencies: { 'auth0-lock': '^10' } }),
    'admin/package.json': wants('^10'),
  };
  expect(versionIn(files, 'web/a.js')).toBe('10.8.1');
  expect(versionIn(files, 'admin/a.js')).toBe('10.20.0');
});
