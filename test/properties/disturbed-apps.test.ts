import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  placesHoldingManagementTokens,
  unusedManagementScopes,
} from '../proof/harness/evidence.js';
import { generateApp, HOPS } from './apps/generate.js';
import { appShapes, keysOf } from './apps/shapes.js';
import { BUDGET_CUTS } from './disturb/budgets.js';
import { CONTAINERS } from './disturb/containers.js';
import { LIBRARY_SIGN } from './disturb/unknown-library.js';
import { crowds, UNRELATED_SIGN, unrelatedFiles } from './disturb/unrelated-files.js';
import { withUnresolvedImport } from './disturb/unresolved-import.js';
import { migrateFiles } from './harness/migrate-files.js';
import { runGenerated } from './harness/run-generated.js';
import { expectSafe } from './harness/safety.js';
import { expectSameEdit } from './harness/same-edit.js';
import { runs, TIMEOUT_MS } from './harness/settings.js';

describe('a generated app', { timeout: TIMEOUT_MS }, () => {
  it('needs the migration, and gets it, when nothing disturbs it', () =>
    fc.assert(
      fc.property(appShapes, async (shape) => {
        const files = generateApp(shape);
        expect((await runGenerated(files, false)).problems[0]).toContain('401');
        const { ready, verdict, output } = await expectSafe({ files }, runGenerated);
        expect(ready, verdict.join()).toBe(true);

        const run = await runGenerated(output, false);
        expect([run.screens[0], run.screens.at(-1)]).toEqual(['Signed in', 'Signed out']);
        expect(unusedManagementScopes(run)).toEqual([]);
        expect(placesHoldingManagementTokens(run)).toEqual([]);
      }),
      runs(16),
    ));

  it('gets the same edit and verdict among unrelated files with its names', () =>
    fc.assert(
      fc.property(appShapes, crowds, async (shape, crowd) => {
        const app = generateApp(shape);
        const addFiles = unrelatedFiles(app, crowd);
        const sign = crowd.imported ? UNRELATED_SIGN : undefined;
        const crowded = await expectSafe({ files: addFiles(app), sign }, runGenerated);
        await expectSameEdit(app, addFiles, crowded);
      }),
      runs(8),
    ));

  it.each(HOPS)('is safe when the %s passes through an unknown library', (hop) =>
    fc.assert(
      fc.property(appShapes, async (shape) => {
        await expectSafe({ files: generateApp(shape, { hop }), sign: LIBRARY_SIGN }, runGenerated);
      }),
      runs(8),
    ),
  );

  it('is safe with an import that cannot be resolved', () =>
    fc.assert(
      fc.property(appShapes, fc.nat(5), async (shape, index) => {
        const apps = withUnresolvedImport(generateApp(shape));
        await expectSafe(apps[index % apps.length]!, runGenerated);
      }),
      runs(16),
    ));

  it.each([
    { wants: 'host', sign: '/second-caller' },
    { wants: 'scope', sign: 'PATCH' },
  ] as const)('is safe when a caller behind a container needs another $wants', ({ wants, sign }) =>
    fc.assert(
      fc.property(appShapes, keysOf(CONTAINERS), async (shape, container) => {
        const files = generateApp(shape, { secondCaller: { container, wants } });
        await expectSafe({ files, sign }, runGenerated);
      }),
      runs(16),
    ),
  );

  it.each(BUDGET_CUTS)('is safe with %d of the budget', (budget) =>
    fc.assert(
      fc.property(appShapes, async (shape) => {
        await expectSafe({ files: generateApp(shape), budget }, runGenerated);
      }),
      runs(4),
    ),
  );

  it('is not ready after the deepest cut, which shows that the cuts take effect', async () => {
    const [shape] = await fc.sample(appShapes, runs(1));
    expect((await migrateFiles(generateApp(shape!), BUDGET_CUTS.at(-1))).ready).toBe(false);
  });
});
