import { AUTH0_LIBRARIES } from './auth0/library-copies.js';
import type { Change } from './edit/index.js';
import { migrateApp } from './migrate-app.js';
import { checkPlanOptions } from './options.js';
import { joinOverlapping, type Outcome, withoutEdits } from './outcome.js';
import type { TransformName } from './plan/types.js';
import { openProject, UsageError } from './project/index.js';
import { buildReport } from './report/build.js';
import { diffChanges } from './report/diff.js';
import type { Report } from './report/types.js';

export interface MigrateOptions {
  /** The files and folders to write in. Default: the working directory. */
  readonly paths?: readonly string[];
  /** What paths, in the options and in the report, are relative to. Default: the process's. */
  readonly cwd?: string;
  /** Write nothing, and put the edits in the report's `diff`. */
  readonly dryRun?: boolean;
  /** Run only these transforms. */
  readonly transforms?: readonly TransformName[];
  /** The tenant's own domain, for apps that sign in on a custom one. */
  readonly tenantDomain?: string;
  /** For calls that live elsewhere: every user login gets the audience and these scopes. */
  readonly scopes?: readonly string[];
  /** Leave a TODO comment at each place that needs a person. */
  readonly annotate?: boolean;
  /** Globs to skip, as in `.gitignore`. */
  readonly ignore?: readonly string[];
  /** Write to files that have uncommitted changes. */
  readonly allowDirty?: boolean;
  /** Called before each app is planned. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface Progress {
  /** The app's folder, absolute. */
  readonly root: string;
  readonly done: number;
  readonly total: number;
}

/**
 * Migrates every app under the paths. Rejects with a `UsageError`, having written nothing, for a bad
 * option, a missing path, or uncommitted changes in a file that it would write.
 */
export async function migrate(options: MigrateOptions = {}): Promise<Report> {
  const {
    cwd = process.cwd(),
    paths = [],
    ignore = [],
    dryRun = false,
    annotate = false,
  } = options;
  const planOptions = checkPlanOptions(options);
  const { apps } = openProject({ cwd, paths, ignore, libraries: AUTH0_LIBRARIES });

  const planned: Outcome[] = [];
  for (const app of apps) {
    options.onProgress?.({ root: app.root, done: planned.length, total: apps.length });
    planned.push(await migrateApp(app, { ...planOptions, annotate, cwd }, apps));
  }
  const outcomes = joinOverlapping(planned);
  const changes = outcomes.flatMap((outcome) => outcome.changes);
  if (dryRun) return { ...buildReport(outcomes, { dryRun }), diff: diffChanges(changes) };

  if (changes.length > 0 && !options.allowDirty) await refuseDirtyFiles(changes);
  const written: Outcome[] = [];
  for (const outcome of outcomes) written.push(await write(outcome));
  return buildReport(written, { dryRun });
}

/** `git diff` must show our edits alone, and `git restore` must lose nothing of the user's. */
async function refuseDirtyFiles(changes: readonly Change[]): Promise<void> {
  const { dirtyFiles } = await import('./edit/index.js');
  const [first, ...others] = dirtyFiles(changes.map(({ file }) => file));
  if (!first) return;
  const subject =
    others.length > 0 ? `${first.name} and ${others.length} more have` : `${first.name} has`;
  throw new UsageError(
    `${subject} uncommitted changes, so nothing was written. Commit them, or pass --allow-dirty.`,
  );
}

async function write(outcome: Outcome): Promise<Outcome> {
  if (outcome.changes.length === 0) return outcome;
  const { writeChanges } = await import('./edit/index.js');
  try {
    await writeChanges(outcome.changes);
    return outcome;
  } catch (error) {
    return withoutEdits(outcome, error);
  }
}
