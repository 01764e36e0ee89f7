// Bundles the command and the library into dist/. Loading a few files instead of hundreds is most
// of what makes start-up fast, and each `import()` becomes a chunk that loads only when it is needed.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { licenceNotices } from './licences.js';
import { vendorEntryPoints, vendorPlugin } from './vendor.js';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const shared = {
  absWorkingDir: root,
  outdir: dist,
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  metafile: true,
  logLevel: 'warning',
};

const engine = await build({
  ...shared,
  entryPoints: {
    command: 'bin/command.ts',
    index: 'transforms/index.ts',
    'transform-file': 'src/jscodeshift/transform-file.ts',
  },
  format: 'esm',
  splitting: true,
  chunkNames: 'chunks/[name]-[hash]',
  // What package.json lists as a dependency is installed beside us. The rest is bundled.
  external: Object.keys(dependencies),
  plugins: [vendorPlugin],
  alias: { 'string-width': './scripts/ascii-width.js' },
  // Bundled CommonJS packages still `require` Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
  },
});

const vendor = await build({
  ...shared,
  entryPoints: vendorEntryPoints,
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  minifyWhitespace: true,
  plugins: [vendorPlugin],
});

const transforms = await build({
  ...shared,
  entryPoints: [
    { in: 'src/jscodeshift/define-transform.ts', out: 'define-transform' },
    ...readdirSync(join(root, 'transforms'))
      .filter((name) => name !== 'index.ts')
      .map((name) => ({ in: `transforms/${name}`, out: `transforms/${name.replace('.ts', '')}` })),
  ],
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  external: ['#define-transform', '#transform-file'],
});

const metafiles = [engine, vendor, transforms].map(({ metafile }) => metafile);
const inputs = metafiles.flatMap((metafile) => Object.keys(metafile.inputs));
writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), licenceNotices(root, inputs));
removeStaleCode(new Set(metafiles.flatMap((metafile) => Object.keys(metafile.outputs))));

function removeStaleCode(outputs) {
  for (const name of readdirSync(dist, { recursive: true })) {
    const path = join(dist, name);
    if (/\.c?js$/.test(name) && !outputs.has(relative(root, path).replaceAll('\\', '/')))
      rmSync(path);
  }
}
