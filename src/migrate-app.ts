import { failure, type Outcome, withoutEdits } from './outcome.js';
import { planApp } from './plan/index.js';
import type { Finding, Plan, PlanOptions } from './plan/types.js';
import { FileFault } from './project/errors.js';
import { relativeName } from './project/paths.js';
import type { App } from './project/types.js';

export interface AppOptions extends PlanOptions {
  readonly annotate: boolean;
  readonly cwd: string;
}

/** Never rejects: whatever goes wrong in one app becomes a finding, and spares the others. */
export async function migrateApp(
  app: App,
  options: AppOptions,
  project: readonly App[] = [app],
): Promise<Outcome> {
  try {
    const plan = await planApp(app, options, project);
    return await applyPlan(app, options.annotate ? await annotated(app, plan) : plan);
  } catch (error) {
    const file =
      error instanceof FileFault ? error.file : relativeName(options.cwd, app.root) || '.';
    const finding: Finding = {
      subject: 'other',
      ...failure('internal-error', error),
      file,
      line: 1,
      column: 1,
      trace: [],
    };
    return { apps: [app], changes: [], findings: [finding] };
  }
}

async function annotated(app: App, plan: Plan): Promise<Plan> {
  if (plan.findings.length === 0) return plan;
  const { annotate } = await import('./edit/annotate.js');
  return { ...plan, edits: [...annotate(app, plan), ...plan.edits] };
}

async function applyPlan(app: App, { edits, findings }: Plan): Promise<Outcome> {
  const unchanged = { apps: [app], changes: [], findings };
  if (edits.length === 0) return unchanged;
  const { applyEdits } = await import('./edit/apply.js');
  try {
    return { apps: [app], changes: await applyEdits(edits), findings };
  } catch (error) {
    return withoutEdits(unchanged, error);
  }
}
