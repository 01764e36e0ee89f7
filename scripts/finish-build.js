// The steps that need the built engine. They run in a process of their own, as a user's would.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import loader from '../bin/load-engine.cjs';

const { engine, script, cachePath } = loader;

writeFileSync(
  'dist/index.js',
  `import loader from '#engine';\n\nexport const { ${Object.keys(engine.library).join(', ')} } = loader.engine.library;\n`,
);

// CommonJS, because jscodeshift loads a transform with `require`.
mkdirSync('dist/transforms', { recursive: true });
for (const name of ['all', ...engine.library.TRANSFORM_NAMES]) {
  writeFileSync(
    `dist/transforms/${name}.cjs`,
    `const { engine } = require('#engine');

Object.defineProperty(exports, '__esModule', { value: true });
exports.default = (file, api, options) => engine.transformFile('${name}', file, api, options);
`,
  );
}

// V8 compiles a function when it is first called, so varied migrations go before the bytecode is saved.
// Each is named, since the folder above them belongs to this project, which would be traced too.
const apps = [
  ...readdirSync('examples').map((name) => `examples/${name}`),
  ...['react-context', 'profile-by-axios'].map(
    (name) => `__testfixtures__/typescript/${name}/input`,
  ),
];
// The collector drops bytecode that has not run of late. The flag must be as users have it when that is saved.
setFlagsFromString('--no-flush-bytecode');
for (const app of apps) await engine.main([app, '--dry-run', '--format', 'json']);
setFlagsFromString('--flush-bytecode');
writeFileSync(cachePath, script.createCachedData());
