#!/usr/bin/env node
import { createRequire } from 'node:module';

// `import` would scan the CommonJS file for its exports first.
const { engine } = createRequire(import.meta.url)('./load-engine.cjs');
process.exitCode = await engine.main(process.argv.slice(2));
