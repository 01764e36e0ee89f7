import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { dependenciesOf, readManifest } from './packages.js';

/**
 * Two files that the SDKs `require` and expect a constructor from. Left to itself, esbuild takes
 * both for ES modules: one by its package's `type`, the other by its `module` field.
 */
const resolveAsCommonJs: Plugin = {
  name: 'resolve-as-commonjs',
  setup(bundler) {
    bundler.onResolve(
      { filter: /cordova-auth0-plugin|^idtoken-verifier$/ },
      ({ importer, path }) => ({
        path: createRequire(importer).resolve(path),
      }),
    );
  },
};

/** Single-file components with `<script setup>`, through Vue's own compiler. */
const compileVue: Plugin = {
  name: 'compile-vue',
  setup(bundler) {
    bundler.onLoad({ filter: /\.vue$/ }, async ({ path }) => {
      const { compileScript, parse } = await import('vue/compiler-sfc');
      const { descriptor } = parse(await readFile(path, 'utf8'), { filename: path });
      return { contents: compileScript(descriptor, { id: path, inlineTemplate: true }).content };
    });
  },
};

/** What the SDKs expect of a bundler. Lock 10 also needs the `util` package, as webpack 4 had. */
const LIKE_WEBPACK: BuildOptions = {
  mainFields: ['browser', 'module', 'main'],
  plugins: [resolveAsCommonJs, compileVue],
  define: {
    global: 'window',
    'process.env.NODE_ENV': '"production"',
    'process.env.NODE_DEBUG': 'false',
  },
};

/** Lock as its CDN serves it. The npm package has only the modules. */
export async function bundleLock(directory: string): Promise<string> {
  const { outputFiles } = await build({
    ...LIKE_WEBPACK,
    stdin: { contents: "window.Auth0Lock = require('./').default", resolveDir: directory },
    tsconfigRaw: {},
    bundle: true,
    write: false,
    logLevel: 'silent',
  });
  return outputFiles.map((file) => file.text).join('');
}

/** An alias for the app's folder that no file of the app declares, so the codemod cannot know it. */
export const ROOT_ALIAS = 'bundler-root';

/** The app's `main` and its packages as one script. An app of plain script tags has no `main`. */
export async function bundle(
  directory: string,
  platform: 'browser' | 'node',
  member = directory,
): Promise<string> {
  const { main } = readManifest(member);
  if (!main) return '';
  const { outputFiles } = await build({
    absWorkingDir: member,
    entryPoints: [main],
    alias: { ...dependenciesOf(directory), [ROOT_ALIAS]: directory },
    bundle: true,
    platform,
    ...(platform === 'browser' && LIKE_WEBPACK),
    write: false,
    logLevel: 'silent',
  });
  return outputFiles.map((file) => file.text).join('');
}
