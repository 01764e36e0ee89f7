import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BUDGET_CUTS } from '../properties/disturb/budgets.js';
import { UNRELATED_SIGN, unrelatedFiles } from '../properties/disturb/unrelated-files.js';
import { inFolder } from '../properties/harness/folder.js';
import { migrateFiles } from '../properties/harness/migrate-files.js';
import { expectSafe, type Runner } from '../properties/harness/safety.js';
import { expectSameEdit } from '../properties/harness/same-edit.js';
import { runs, TIMEOUT_MS } from '../properties/harness/settings.js';
import { APPS, DISTURBED_APPS, filesOf } from './disturbances.js';
import { runApp } from './harness/run-app.js';
import { type AppName, JOURNEYS } from './journeys.js';

const runnerOf =
  (app: AppName): Runner =>
  (files, allowIdTokens) =>
    inFolder(files, (folder) => runApp(folder, JOURNEYS[app], { allowIdTokens }));

/** A seeded choice, since a run on the real SDKs is slow. A large `PROPERTY_RUNS` takes them all. */
async function some<T>(items: readonly T[], quick: number): Promise<T[]> {
  const { seed, numRuns } = runs(quick);
  const length = Math.min(numRuns, items.length);
  const choices = fc.shuffledSubarray([...items], { minLength: length, maxLength: length });
  return (await fc.sample(choices, { seed, numRuns: 1 }))[0]!;
}

function isBundled(app: AppName): boolean {
  const files = filesOf(app);
  const { main = '' } = JSON.parse(files['package.json'] ?? '{}') as { main?: string };
  return /^import .*['"];?$/m.test(files[main] ?? '');
}

describe('an app among unrelated files with its names', { timeout: TIMEOUT_MS }, async () => {
  it.each(await some(APPS, 3))('gets the same edit if they are not loaded: %s', async (app) => {
    const files = filesOf(app);
    const addFiles = unrelatedFiles(files, { count: 30, imported: false });
    await expectSameEdit(files, addFiles, await migrateFiles(addFiles(files)));
  });

  it.each(await some(APPS.filter(isBundled), 1))('and if they are: %s', async (app) => {
    const files = filesOf(app);
    const addFiles = unrelatedFiles(files, { count: 30, imported: true });
    const crowded = await expectSafe(
      { files: addFiles(files), sign: UNRELATED_SIGN },
      runnerOf(app),
    );
    await expectSameEdit(files, addFiles, crowded);
  });
});

describe.each(Object.entries(DISTURBED_APPS))(
  'when %s',
  { timeout: TIMEOUT_MS },
  async (_, apps) => {
    it('there are apps to try', () => expect(apps.length).toBeGreaterThan(1));

    for (const disturbed of await some(apps, 2)) {
      it(`${disturbed.app} is safe: ${disturbed.label}`, async () => {
        await expectSafe(disturbed, runnerOf(disturbed.app));
      });
    }
  },
);

describe('with a part of the budget', { timeout: TIMEOUT_MS }, async () => {
  const cuts = APPS.flatMap((app) => BUDGET_CUTS.map((budget) => ({ app, budget })));

  it.each(await some(cuts, 4))('$app is safe with $budget', async ({ app, budget }) => {
    await expectSafe({ files: filesOf(app), budget }, runnerOf(app));
  });
});
