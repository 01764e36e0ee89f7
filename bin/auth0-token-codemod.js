#!/usr/bin/env node
const { existsSync } = require('node:fs');
const { join } = require('node:path');

// A crash would exit with 1, which CI reads as "there are findings".
if (!existsSync(join(__dirname, '../dist/engine.cjs'))) {
  console.error('auth0-token-codemod: This copy is not built. Run `npm ci` in its folder.');
  process.exit(2);
}

const { engine } = require('./load-engine.cjs');

// An exit before the command has ended, as on a promise that never settles, is no success.
process.exitCode = 2;
engine.main(process.argv.slice(2)).then((status) => (process.exitCode = status));
