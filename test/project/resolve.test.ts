import { describe, expect, it } from 'vitest';
import { fileIn, names, open, type Files } from './support.js';

const FROM = 'web/src/pages/a.js';
const json = JSON.stringify;
const tsconfig = (compilerOptions: object): string => json({ compilerOptions });
const library = (fields: object): Files => ({
  'package.json': json({ workspaces: ['*'] }),
  'auth/package.json': json({ name: '@acme/auth', ...fields }),
});

function resolved(specifier: string, files: Files): string | undefined {
  const { app, file } = open({ 'web/package.json': '{}', [FROM]: '', ...files }, FROM);
  return app.resolve(specifier, file)?.name;
}

it.each<[string, string, Files?]>([
  ['./b', 'web/src/pages/b.tsx'],
  ['./b', 'web/src/pages/b.JS'],
  ['./b.js', 'web/src/pages/b.ts'],
  ['./b.mjs', 'web/src/pages/b.mts'],
  ['./b.service', 'web/src/pages/b.service.ts'],
  ['./b', 'web/src/pages/b.vue'],
  ['./b.svelte', 'web/src/pages/b.svelte'],
  ['./b.js?raw', 'web/src/pages/b.js'],
  ['../config', 'web/src/config.json'],
  ['./b', 'web/src/pages/b/index.js'],
  ['.', 'web/src/pages/index.js', { 'web/src/pages.js': '' }],
  ['..', 'web/src/index.js'],
  ['/src/b.js', 'web/src/b.js'],
  ['@/b', 'web/src/b.js'],
  ['~/plugins/b', 'web/plugins/b.js'],
  ['$lib/b', 'web/src/lib/b.ts'],
  ['utils/b', 'web/src/utils/b.js'],
  ['utils/b', 'web/app/utils/b.js'],
  ['src/b', 'web/src/b.js'],
  ['#b', 'web/x/b.js', { 'web/package.json': json({ imports: { '#*': './x/*.js' } }) }],
  ['b', 'web/x/b.js', { 'web/jsconfig.json': tsconfig({ baseUrl: 'x' }) }],
  [
    '@app/core/b',
    'web/y/b.ts',
    {
      'web/tsconfig.json': tsconfig({
        paths: { '@app/*': ['x/*'], '@app/core/*': ['no/*', 'y/*'] },
      }),
      'web/x/core/b.ts': '',
    },
  ],
  [
    'b',
    'web/x/b.ts',
    {
      'web/tsconfig.json': '{ "extends": "./config/base", /* comment */ }',
      'web/config/base.json': json({
        extends: '../tsconfig',
        compilerOptions: { baseUrl: '../x' },
      }),
    },
  ],
  ['@acme/auth', 'auth/index.js', library({})],
  ['@acme/auth', 'auth/src/main.ts', library({ main: 'dist/main.js' })],
  ['@acme/auth', 'auth/m.js', library({ exports: { import: './m.js' } })],
  ['@acme/auth/b', 'auth/x/b.js', library({ exports: { './*': './x/*.js' } })],
  ['@acme/auth/b', 'auth/src/b.js', library({})],
  ['@acme/auth/lib/b', 'auth/src/b.js', library({})],
  ['../../../auth', 'auth/m.js', library({ main: 'm.js' })],
  ['b', 'b/index.js', { 'web/package.json': json({ dependencies: { b: 'file:../b' } }) }],
])('resolves %s to %s', (specifier, expected, others = {}) => {
  expect(resolved(specifier, { [expected]: '', ...others })).toBe(expected);
});

it.each<[string, Files]>([
  ['./missing', {}],
  ['./sdk.min.js', { 'web/src/pages/sdk.min.js': '' }],
  ['http', { 'web/src/http.js': '' }],
  ['constructor', { 'web/tsconfig.json': tsconfig({ paths: {} }) }],
  ['https://example.com/b.js', { 'web/src/b.js': '' }],
  ['auth0', { 'web/src/auth0.js': '', 'web/package.json': json({ dependencies: { auth0: '2' } }) }],
])('finds no file of the project for %s', (specifier, files) => {
  expect(resolved(specifier, files)).toBeUndefined();
});

it('does not take a file for the package that it is named after', () => {
  const { app, file } = open({ 'package.json': '{}', 'src/auth0.js': '' }, 'src/auth0.js');
  expect(app.resolve('auth0', file)).toBeUndefined();
});

it('finds the importers of a file, in every form', () => {
  const importers = {
    'a.js': "import {\n  a,\n} from './auth';\nimport b from './auth/index.js';",
    'b.js': 'const auth = require( "./auth" );',
    'c.ts': "export * from './auth';",
    'd.js': "import(/* webpackChunkName: 'auth' */ `./auth`);",
    'e.vue': "<script>import './auth'</script>",
  };
  const others = { 'auth/index.js': '', 'other/f.js': "import './auth';" };
  const { app } = open({ ...importers, ...others }, 'a.js');
  expect(names(app.importers(fileIn(app, 'auth/index.js')))).toEqual(Object.keys(importers));
});

describe('tsconfig.json', () => {
  const base = tsconfig({ paths: { '@core/*': ['${configDir}/x/*'] } });
  const extending = (name: string): Files => ({ 'web/tsconfig.json': json({ extends: name }) });

  it.each<[string, Files]>([
    ['${configDir} in an inherited file', { ...extending('../base'), 'base.json': base }],
    [
      'a workspace package that it extends',
      { ...extending('@acme/auth/base.json'), ...library({}), 'auth/base.json': base },
    ],
    [
      'what such a package exports',
      {
        ...extending('@acme/auth/web'),
        ...library({ exports: { './web': './configs/a.json' } }),
        'auth/configs/a.json': base,
      },
    ],
    [
      'an installed package that it extends',
      {
        ...extending('preset'),
        'node_modules/preset/package.json': '{}',
        'node_modules/preset/tsconfig.json': base,
      },
    ],
    [
      'a project that it refers to',
      {
        'web/tsconfig.json': json({ references: [{ path: './tsconfig.web.json' }] }),
        'web/tsconfig.web.json': base,
      },
    ],
    ['backslashes', { 'web/tsconfig.json': tsconfig({ paths: { '@core/*': ['.\\x\\*'] } }) }],
  ])('is read with %s', (_title, files) => {
    expect(resolved('@core/b', { 'web/x/b.ts': '', ...files })).toBe('web/x/b.ts');
  });
});

describe("a bundler's configuration", () => {
  it.each([
    ['vite.config.js', "export default { resolve: { alias: { core: '/x' } } };"],
    [
      'vite.config.ts',
      "const alias = { core: fileURLToPath(new URL('./x', import.meta.url)) };\nexport default defineConfig(() => ({ resolve: { alias } }));",
    ],
    [
      'vite.config.mjs',
      "export default { resolve: { alias: [{ find: 'core', replacement: `${import.meta.dirname}/x` }] } };",
    ],
    ['webpack.config.js', "exports.resolve = { alias: { core: path.resolve(__dirname, 'x') } };"],
    ['webpack.config.js', "exports.resolve = { alias: { 'core/b$': require.resolve('./x/b') } };"],
    [
      'build/webpack.base.conf.js',
      "function resolve(dir) { return path.join(__dirname, '..', dir); }\nmodule.exports = { resolve: { alias: { core: resolve('x') } } };",
    ],
    [
      'craco.config.js',
      "const dirs = { x: path.resolve('x') };\nexports.webpack = { alias: { core: dirs.x } };",
    ],
    [
      'vue.config.js',
      "exports.chainWebpack = (c) => c.resolve.alias.set('a', 'b').set('core', __dirname + '/x');",
    ],
    [
      'next.config.js',
      "exports.webpack = (c) => { c.resolve.alias['core'] = path.join(process.cwd(), 'x'); };",
    ],
    ['nuxt.config.ts', "export default defineNuxtConfig({ alias: { core: '~/x' } });"],
    ['svelte.config.js', "export default { kit: { alias: { 'core/*': 'x/*' } } };"],
    ['.babelrc', json({ plugins: [['module-resolver', { alias: { core: './x' } }]] })],
  ])('gives an alias in %s: %s', (name, text) => {
    expect(resolved('core/b', { 'web/x/b.js': '', [`web/${name}`]: text })).toBe('web/x/b.js');
  });

  it.each([
    ['webpack.config.js', "module.exports = { resolve: { modules: ['node_modules', 'x'] } };"],
    ['next.config.js', "exports.webpack = (c) => c.resolve.modules.push(path.resolve('./x'));"],
    ['babel.config.js', "exports.plugins = [['module-resolver', { root: ['./x'] }]];"],
  ])('gives a folder of modules in %s', (name, text) => {
    expect(resolved('b', { 'web/x/b.js': '', [`web/${name}`]: text })).toBe('web/x/b.js');
  });

  const aliasing = (target: string): string =>
    `exports.resolve = { alias: { config: ${target} } };`;

  it('may hide a package', () => {
    const files = {
      'web/package.json': json({ dependencies: { config: '1' } }),
      'web/webpack.config.js': aliasing("path.resolve('x/b.js')"),
      'web/x/b.js': '',
    };
    expect(resolved('config', files)).toBe('web/x/b.js');
  });

  it.each<[string, Files]>([
    ['is computed', { 'web/webpack.config.js': aliasing('path.resolve(process.env.CONFIG)') }],
    ['refers to itself', { 'web/webpack.config.js': `var a = b, b = a; ${aliasing('a')}` }],
    [
      'differs between builds',
      {
        'web/webpack.dev.js': aliasing("'/src/config.js'"),
        'web/webpack.prod.js': aliasing("'/src/live.js'"),
      },
    ],
  ])('is not guessed at where an alias %s', (_title, files) => {
    const targets = { 'web/src/config.js': '', 'web/src/live.js': '' };
    expect(resolved('config', { ...targets, ...files })).toBeUndefined();
  });
});

it.each([
  ['{ "compilerOptions": {\n "baseUrl": "." "paths": {} } }', ['line 2, column 17']],
  ['// No options yet.\n', []],
  ['{}', []],
])('lists a tsconfig only if it does not parse: %j', (base, places) => {
  const files = { 'a.ts': '', 'tsconfig.json': '{ "extends": ".\\\\base" }', 'base.json': base };
  const { app, file } = open(files, 'a.ts');
  app.resolve('@auth/token', file);
  expect(app.unread()).toMatchObject(
    places.map((place) => ({ name: 'base.json', reason: expect.stringContaining(place) })),
  );
});
