import { withBudget } from '../../../src/flow/budget.js';
import { migrate } from '../../../transforms/index.js';
import { type Files, readFiles } from '../../fixtures/discover.js';
import { inFolder } from './folder.js';

export interface Migrated {
  readonly output: Files;
  readonly ready: boolean;
  /** The findings, without their places. */
  readonly verdict: readonly string[];
}

/** Runs the codemod on a copy of the files, with a fraction of its budgets. */
export function migrateFiles(files: Files, budget = 1): Promise<Migrated> {
  return inFolder(files, async (cwd) => {
    const { ready, findings } = await withBudget(budget, () => migrate({ cwd, allowDirty: true }));
    const verdict = findings.map(({ subject, status, reason }) => `${subject} ${status} ${reason}`);
    return { output: readFiles(cwd), ready, verdict: verdict.sort() };
  });
}
