import { defineConfig } from 'vitest/config';

const COMMAND_TESTS = 'test/cli/**/*.test.ts';
const PACKAGE_TESTS = 'test/package/**';

export default defineConfig({
  test: {
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'source',
          include: ['test/**/*.test.ts'],
          exclude: [COMMAND_TESTS, PACKAGE_TESTS],
        },
      },
      {
        extends: true,
        test: { name: 'command', include: [COMMAND_TESTS], globalSetup: 'test/cli/build.ts' },
      },
    ],
  },
});
