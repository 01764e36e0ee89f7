// Bundles everything into dist/engine.cjs, and writes the thin entries that load it. One file instead
// of hundreds is most of what makes start-up fast; each `import()` in it runs only when needed.
import { isAscii } from 'node:buffer';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { grammarAsData } from './grammar-as-data.js';
import { licenceNotices } from './licences.js';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');

const shared = {
  absWorkingDir: root,
  outdir: dist,
  bundle: true,
  platform: 'node',
  target: 'node26',
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  metafile: true,
  logLevel: 'warning',
};

rmSync(join(dist, 'engine.cache'), { force: true });

const engine = await build({
  ...shared,
  entryPoints: { engine: 'cli/engine.ts' },
  // Prettier and Flow's parser are large, seldom needed, and installed beside us. We never use esprima.
  external: ['prettier', 'flow-parser', 'esprima'],
  supported: { 'dynamic-import': false },
  alias: { 'string-width': './scripts/ascii-width.js' },
  plugins: [grammarAsData],
  // yargs finds its own folder by this.
  define: { 'import.meta.url': 'engineUrl' },
  banner: {
    js: "(function (module, require) {'use strict';\nconst engineUrl = require('node:url').pathToFileURL(require.resolve('../dist/engine.cjs')).href;",
  },
  // The loader runs the file as a function. Wrapping it there would copy all of its text.
  footer: { js: '})' },
  minify: true,
  lineLimit: 200,
  legalComments: 'none',
});

if (!isAscii(readFileSync(join(dist, 'engine.cjs'))))
  throw new Error('The loader reads the bundle as ASCII. Escape the characters in patterns.');

writeFileSync(
  join(dist, 'THIRD-PARTY-LICENSES.txt'),
  licenceNotices(root, [...Object.keys(engine.metafile.inputs), 'node_modules/@babel/types']),
);
execFileSync(process.execPath, [join(import.meta.dirname, 'finish-build.js')], {
  cwd: root,
  stdio: ['ignore', 'ignore', 'inherit'],
});
