import { AUTH0_LIBRARIES } from './auth0/library-copies.js';
import { checkOptionTypes, checkPlanOptions, type MigrateOptions } from './options.js';
import { joinOverlapping, outcomeOf, reconcile, type Outcome } from './outcome.js';
import { Suppressions } from './plan/findings/suppressions.js';
import { isWorthTracing, likelyEdited, withCensus } from './plan/index.js';
import type { LoadTransforms } from './plan/rewrite.js';
import type { Plan, PlanOptions } from './plan/types.js';
import { openProject } from './project/index.js';
import type { App } from './project/types.js';
import { buildReport } from './report/build.js';
import type { Report } from './report/types.js';
import { writeOutcomes } from './write.js';

// read → trace → plan → rewrite → write → report

/** What is the same for every app of a run. */
export interface Run {
  readonly options: PlanOptions;
  readonly loadTransforms: LoadTransforms;
  /** Among them may be an app's back end. */
  readonly apps: readonly App[];
}

export async function runPipeline(
  given: MigrateOptions,
  loadTransforms: LoadTransforms,
): Promise<Report> {
  checkOptionTypes(given);
  const { cwd = process.cwd(), paths = [], ignore = [], annotate = false, dryRun = false } = given;
  const options = checkPlanOptions(given);

  const { apps } = openProject({
    cwd,
    paths,
    ignore,
    libraries: AUTH0_LIBRARIES,
    onParse: given.onParse,
  });
  const draft = (app: App): Promise<Outcome> =>
    outcomeOf(app, planApp(app, { options, loadTransforms, apps }), { annotate, cwd });
  const drafted: Outcome[] = [];
  for (const app of apps) {
    given.onProgress?.({ root: app.root, done: drafted.length, total: apps.length });
    drafted.push(await draft(app));
  }
  const outcomes = joinOverlapping(await reconcile(drafted, draft));
  if (!dryRun) given.onWrite?.();
  const written = dryRun ? outcomes : await writeOutcomes(outcomes, given.allowDirty);
  return buildReport(written, { dryRun }, drafted);
}

/** One app's edits and findings. Nothing is written. */
export async function planApp(app: App, { options, loadTransforms, apps }: Run): Promise<Plan> {
  const suppressions = new Suppressions(app);
  if (!isWorthTracing(app, options))
    return withCensus(app, { edits: [], findings: [] }, suppressions);

  const { prepareFormatter } = await import('./edit/format.js');
  prepareFormatter(likelyEdited(app));
  // These bring Babel and jscodeshift with them, which most apps of a large tree never need.
  const { trace, plan, rewrite, confirm, describe, withinBudget } = await import('./steps.js');
  const transforms = await loadTransforms();
  const traced = withinBudget(app, () => {
    const survey = trace(app, options);
    const migration = plan(survey, options, transforms, suppressions);
    const drafted = rewrite(migration);
    const confirmed = confirm(drafted);
    const found = {
      logins: survey.logins.filter(({ client }) => !client).length,
      calls: survey.calls.length,
    };
    return { edits: confirmed.edits, findings: describe(confirmed, apps), found };
  });
  return withCensus(app, traced, suppressions);
}
