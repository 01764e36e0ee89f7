// The steps that need the built engine. They run in a process of their own, as a user's would.
import { writeFileSync } from 'node:fs';
import loader from '../bin/load-engine.cjs';

const { engine, script, cachePath } = loader;

writeFileSync(
  'dist/index.js',
  `import loader from '#engine';\n\nexport const { ${Object.keys(engine.library).join(', ')} } = loader.engine.library;\n`,
);

// V8 compiles a function when it is first called, so varied migrations go before the bytecode is saved.
await engine.main(['__testfixtures__/proof', '--check']);
writeFileSync(cachePath, script.createCachedData());
