import { defineConfig } from 'vitest/config';

// These files are not named *.test.ts, so that `npm test` needs nothing but Node.
export default defineConfig({ test: { include: ['test/proof/browser/*.browser.ts'] } });
