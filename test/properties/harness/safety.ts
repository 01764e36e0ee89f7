import { isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';
import type { Files } from '../../fixtures/discover.js';
import { tokensSentElsewhere } from '../../proof/harness/evidence.js';
import type { Run } from '../../proof/harness/run-app.js';
import { keepingFailure } from './keep-failure.js';
import { type Migrated, migrateFiles } from './migrate-files.js';

/** Takes a user through an app, with the tenant's ID-token toggle on or off. */
export type Runner = (files: Files, allowIdTokens: boolean) => Promise<Run>;

export interface Case {
  readonly files: Files;
  /** Part of a request that the app sends only if its disturbance takes effect. */
  readonly sign?: string;
  readonly budget?: number;
}

/** What must hold of any migration, however little of the app the codemod understood. */
export function expectSafe(given: Case, run: Runner): Promise<Migrated> {
  return keepingFailure(given.files, () => compareRuns(given, run));
}

async function compareRuns({ files, sign, budget }: Case, run: Runner): Promise<Migrated> {
  const before = await run(files, true);
  expect(before.problems, 'the app works to begin with').toEqual([]);
  if (sign) {
    const sent = before.requests.map(({ method, url }) => `${method} ${url.href}`);
    expect(sent.join('\n'), 'the disturbance takes effect').toContain(sign);
  }

  const migrated = await migrateFiles(files, budget);
  const { output, ready, verdict } = migrated;
  expect(verdict.join(), 'the codemod does not crash').not.toContain('internal-error');
  if (!isDeepStrictEqual(output, files)) expectSame(await run(output, true), before, 'toggle on');
  if (ready) expectSame(await run(output, false), before, 'ready, toggle off');
  return migrated;
}

function expectSame(after: Run, before: Run, when: string): void {
  expect(after.problems, `${when}: the app works`).toEqual([]);
  expect(tokensSentElsewhere(after), `${when}: other hosts get the same tokens`).toEqual(
    tokensSentElsewhere(before),
  );
  expect(after.screens, `${when}: the app shows the same`).toEqual(before.screens);
  expect(after.tenant.directory, `${when}: the tenant holds the same`).toEqual(
    before.tenant.directory,
  );
}
