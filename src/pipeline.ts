import { AUTH0_LIBRARIES } from './auth0/library-copies.js';
import { checkOptionTypes, checkPlanOptions, type MigrateOptions } from './options.js';
import { joinOverlapping, outcomeOf, reconcile, type Group, type Outcome } from './outcome.js';
import { Suppressions } from './plan/findings/suppressions.js';
import { isWorthTracing, likelyEdited, withCensus } from './plan/index.js';
import type { LoadTransforms } from './plan/rewrite.js';
import type { Plan, PlanOptions } from './plan/types.js';
import { openProject } from './project/index.js';
import type { App } from './project/types.js';
import { buildReport } from './report/build.js';
import type { Report } from './report/types.js';
import { bySignIn, SharedTrace } from './sharing.js';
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

  const shared = new SharedTrace();
  const { apps } = openProject({
    cwd,
    paths,
    ignore,
    libraries: AUTH0_LIBRARIES,
    onParse: (name) => {
      shared.opening(name);
      given.onParse?.(name);
    },
  });
  const draft = async (group: Group): Promise<Outcome> => {
    const [first, ...others] = group;
    const app = others.length > 0 ? first.joinedWith(others) : first;
    const planning = planApp(app, { options, loadTransforms, apps });
    return { ...(await outcomeOf(app, planning, { annotate, cwd })), apps: group };
  };
  const drafted: Outcome[] = [];
  for (const group of bySignIn(apps)) {
    const done = drafted.flatMap((outcome) => outcome.apps).length;
    given.onProgress?.({ root: group[0].root, done, total: apps.length });
    drafted.push(...(await shared.draft(group, draft)));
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
