// The steps of the pipeline that are loaded only for an app worth tracing.
import { Exhausted } from './flow/solver.js';
import { untracedCalls } from './plan/findings/of-text.js';
import type { Plan } from './plan/types.js';
import type { App } from './project/types.js';

export { surveyApp as trace } from './trace/survey.js';
export { planMigration as plan } from './plan/planner.js';
export { draftEdits as rewrite } from './plan/drafting.js';
export { confirm } from './plan/confirm.js';
export { findingsOf as describe } from './plan/findings/of-migration.js';

/** An app that uses up its budget is not edited, and its calls are reported by their text. */
export function withinBudget(app: App, steps: () => Plan): Plan {
  try {
    return steps();
  } catch (error) {
    if (error instanceof Exhausted) return { edits: [], findings: untracedCalls(app) };
    throw error;
  }
}
