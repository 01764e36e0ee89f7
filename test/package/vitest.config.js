import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because these tests install from the registry.
export default defineConfig({
  test: { include: ['test/package/*.test.ts'], testTimeout: 120_000, hookTimeout: 900_000 },
});
