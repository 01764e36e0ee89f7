import { describe, expect, it } from 'vitest';
import { fileIn, names, open, type Files } from './support.js';

const json = JSON.stringify;
const MANIFEST = { 'package.json': json({ dependencies: { react: '18' } }) };

/** The first questions are answered by searching the files, and later ones from an index. */
describe.each([0, 20])('after %d other questions, importers', (count) => {
  const earlier = Array.from({ length: count }, (_, index) => `other${index}.js`);

  it.each<[string, string, Files]>([
    ['src/auth/index.js', "import '.';", {}],
    [
      'src/settings.js',
      "import 'Config';",
      { 'vite.config.js': "x({ alias: { Config: '/src/settings.js' } })" },
    ],
    ['lib/index.js', "import 'Utils';", { 'vite.config.js': "x({ alias: { Utils: '/lib' } })" }],
    [
      'x/b/main.ts',
      "import '@x/b';",
      { 'tsconfig.json': json({ compilerOptions: { paths: { '@x/*': ['x/*/main.ts'] } } }) },
    ],
    ['x/main.js', "import '#b';", { 'package.json': json({ imports: { '#b': './x/main.js' } }) }],
    [
      'x/src/main.ts',
      "import '@acme/b';",
      {
        'package.json': json({ workspaces: ['*'] }),
        'x/package.json': json({ name: '@acme/b', main: 'dist/main.js' }),
      },
    ],
    [
      'x/main.js',
      "import 'b';",
      {
        'package.json': json({ dependencies: { b: 'file:x' } }),
        'x/package.json': json({ main: 'main.js' }),
      },
    ],
  ])('of %s include a file with %s', (target, text, others) => {
    const files = { ...MANIFEST, [target]: '', 'src/auth/user.js': text, ...others };
    const { app } = open(
      { ...files, ...Object.fromEntries(earlier.map((name) => [name, ''])) },
      'src/auth/user.js',
    );
    for (const name of earlier) app.importers(fileIn(app, name));
    expect(names(app.importers(fileIn(app, target)))).toEqual(['src/auth/user.js']);
  });
});

it.each([
  ["import { send } from './m';", true],
  ["import { /* first */ other, send as post } from './m';", true],
  ["export { send } from './m';", true],
  ["const { send } = require('./m');", true],
  ["import * as m from './m';", true],
  ["import m = require('./m');", true],
  ["export * from './m';", true],
  ["import { other } from './m';\nimport('./m');", true],
  ["const { other, ...rest } = require('./m');", true],
  ["const { [key]: any } = require('./m');", true],
  ["const { call } = require('./m')['send'];", true],
  ["import { other } from './m';\nsend();", false],
  ["import m, { sendé } from './m';", false],
])('says whether %j may take the export send: %s', (text, expected) => {
  const { app, file } = open({ ...MANIFEST, 'm.js': '', 'a.js': text }, 'm.js');
  expect(names(app.importersOfNames(file, ['send']))).toEqual(expected ? ['a.js'] : []);
});

it('counts pages and templates among importers', () => {
  const { app, file } = open(
    {
      'js/auth.js': '',
      'a.html': '<script src="js/auth.js"></script>',
      'b.astro': "---\nimport './js/auth';\n---",
      'c.ejs': '<script type="module">import "/js/auth.js"</script>',
    },
    'js/auth.js',
  );
  expect(names(app.importers(file))).toEqual(['a.html', 'b.astro', 'c.ejs']);
});

it.each([
  ['./b', false],
  ['react/jsx-runtime', false],
  ['node:fs', false],
  ['installed', false],
  ['locked/deep', false],
  ['./logo.svg', false],
  ['./a.module.css', false],
  ['virtual:pwa', false],
  ['./auth0.min.js', false],
  ['./missing', true],
  ['./c.coffee', true],
  ['./app.min.js', true],
  ['@core/auth', true],
  ['@/missing', true],
])('says whether %s is unresolved: %s', (specifier, expected) => {
  const others = ['a.js', 'b.js', 'c.coffee', 'auth0.min.js', 'app.min.js'].map((name) => [
    name,
    '',
  ]);
  const installed = {
    'node_modules/installed/package.json': '{}',
    'yarn.lock': 'locked@1:\n  version "1.0.0"\n',
  };
  const { app, file } = open({ ...MANIFEST, ...installed, ...Object.fromEntries(others) }, 'a.js');
  expect(app.isUnresolved(specifier, file)).toBe(expected);
});

describe('possibleImporters', () => {
  function mayImport(name: string, text: string): boolean {
    const target = 'src/core/auth.js';
    const { app, file } = open({ ...MANIFEST, [target]: '', [name]: text }, target);
    return names(app.possibleImporters(file)).includes(name);
  }

  it.each([
    ['src/a.js', "import '@unknown/Auth';"],
    ['src/a.js', "import '@acme/app/core/auth.js';"],
    ['lib/a.js', "import '../core/auth';"],
    ['src/a.js', "import '@acme/app/dist/core/lib/auth';"],
    ['src/a.js', "require.context('./core', true, /\\.js$/);"],
    ['src/a.js', "import.meta.glob(['./other/*.js', './**/*.js']);"],
    ['src/a.js', 'import(`./core/${name}.js`);'],
    ['src/a.js', 'import(`@/core/${name}`);'],
    ['src/a.js', "require('./core/' + name);"],
    ['src/a.js', "require(path.join(__dirname, 'core', name));"],
    ['src/a.mdx', "import { token } from './core/auth';"],
    ['src/a.coffee', "auth = require './core/auth'"],
  ])('include %s with %s', (name, text) => {
    expect(mayImport(name, text)).toBe(true);
  });

  it('include a file that names a module with a dot in its name', () => {
    const target = 'src/core/auth.service.ts';
    const { app, file } = open(
      { ...MANIFEST, [target]: '', 'src/a.ts': "import '@unknown/auth.service';" },
      target,
    );
    expect(names(app.possibleImporters(file))).toEqual(['src/a.ts']);
  });

  it.each([
    ['src/a.js', "import './core/auth';"],
    ['src/a.js', "import '@unknown/other'; auth();"],
    ['docs/a.mdx', "Like so:\n\n```ts\nimport { token } from '@unknown/auth';\n```\n"],
    ['ci/build.yml', 'run: node -e "require(\'@unknown/auth\')"'],
    ['src/a.js', "import 'react/auth';"],
    ['src/a.js', "import '@/server/auth';"],
    ['src/a.js', "import '@unknown/auth.server';"],
    ['src/a.js', "require.context('./icons');"],
    ['src/a.js', "import.meta.glob('./**/*.svg');"],
    ['src/a.js', 'import(`./locales/${name}.js`);'],
    ['src/a.rb', "require 'core/auth'"],
  ])('leave out %s with %s', (name, text) => {
    expect(mayImport(name, text)).toBe(false);
  });
});

it("follows Nuxt's auto-imports, which its server does not share", () => {
  const { app, file } = open(
    {
      'nuxt.config.ts': '',
      'composables/use-auth.ts': 'export default () => {};',
      'utils/api.ts': 'export async function load() {}\nexport { a as save };',
      'pages/a.vue': '<script setup>useAuth(); load();</script>',
      'server/api/a.ts': 'load();',
    },
    'pages/a.vue',
  );
  expect(app.autoImport('useAuth', file)).toMatchObject({ exported: 'default' });
  expect(app.autoImport('save', file)?.file.name).toBe('utils/api.ts');
  expect(app.autoImport('load', fileIn(app, 'server/api/a.ts'))).toBeUndefined();
  expect(names(app.importers(fileIn(app, 'utils/api.ts')))).toEqual(['pages/a.vue']);
});
