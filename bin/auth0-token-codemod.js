#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';

// A crash would exit with 1, which CI reads as "there are findings".
if (!existsSync(new URL('../dist/engine.cjs', import.meta.url))) {
  console.error('auth0-token-codemod: This copy is not built. Run `npm ci` in its folder.');
  process.exit(2);
}

// `import` would scan the CommonJS file for its exports first.
const { engine } = createRequire(import.meta.url)('./load-engine.cjs');
process.exitCode = await engine.main(process.argv.slice(2));
