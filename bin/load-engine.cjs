// Compiling the engine takes longer than migrating a small app, so the build saves V8's bytecode
// beside it. Another version of Node rejects that, and compiles as usual. Loading it this way also
// keeps it from jscodeshift, which recompiles whatever a transform requires.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const filename = join(__dirname, '../dist/engine.cjs');
const cachePath = join(__dirname, '../dist/engine.cache');

// The bundle is ASCII, and as Latin-1 it stays off the heap.
const script = new Script(readFileSync(filename).toString('latin1'), {
  filename,
  cachedData: existsSync(cachePath) ? readFileSync(cachePath) : undefined,
});
const loaded = { exports: {} };
script.runInThisContext()(loaded, require);

module.exports = { engine: loaded.exports, script, cachePath };
