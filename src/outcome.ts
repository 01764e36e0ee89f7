import { mergeChanges, type Change } from './edit/change.js';
import { REASONS, type Reason } from './plan/reasons.js';
import type { Finding, Plan } from './plan/types.js';
import { describeError, FileFault } from './project/errors.js';
import { relativeName } from './project/paths.js';
import type { App } from './project/types.js';
import { claimsEdit } from './report/summary.js';

/** Apps that are migrated as one. */
export type Group = readonly [App, ...App[]];

/** Verified changes that are written all or none, and the findings that speak of them. */
export interface Outcome {
  readonly apps: readonly App[];
  readonly changes: readonly Change[];
  readonly findings: readonly Finding[];
  readonly found?: Plan['found'];
}

/** Never rejects: whatever goes wrong in one app becomes a finding, and spares the others. */
export async function outcomeOf(
  app: App,
  planning: Promise<Plan>,
  { annotate, cwd }: { readonly annotate: boolean; readonly cwd: string },
): Promise<Outcome> {
  try {
    const plan = await planning;
    return await applyPlan(app, annotate ? await annotated(app, plan) : plan);
  } catch (error) {
    const file = error instanceof FileFault ? error.file : relativeName(cwd, app.root) || '.';
    const place = { file, line: 1, column: 1, trace: [] };
    const finding: Finding = { subject: 'other', ...failure('internal-error', error), ...place };
    return { apps: [app], changes: [], findings: [finding] };
  }
}

async function annotated(app: App, plan: Plan): Promise<Plan> {
  if (plan.findings.length === 0) return plan;
  const { annotate } = await import('./edit/annotate.js');
  return { ...plan, edits: [...annotate(app, plan), ...plan.edits] };
}

async function applyPlan(app: App, { edits, findings, found }: Plan): Promise<Outcome> {
  const unchanged = { apps: [app], changes: [], findings, found };
  if (edits.length === 0) return unchanged;
  const { applyEdits } = await import('./edit/apply.js');
  try {
    return { ...unchanged, changes: await applyEdits(edits) };
  } catch (error) {
    return withoutEdits(unchanged, error);
  }
}

/**
 * Apps that share a file stand or fall together: they fall if they disagree on it, or if one edits
 * a call that the other had to leave.
 */
export function joinOverlapping(outcomes: readonly Outcome[]): Outcome[] {
  return overlapping(outcomes).map(join);
}

/** Apps that want a shared file in different forms, as with a scope each for one login, are drafted again as one. */
export async function reconcile(
  outcomes: readonly Outcome[],
  draft: (apps: Group) => Promise<Outcome>,
): Promise<Outcome[]> {
  const settled: Outcome[] = [];
  for (const group of overlapping(outcomes)) {
    const changes = group.flatMap((outcome) => outcome.changes);
    const disagree = changes.some(({ file, text }) =>
      changes.some((other) => other.file.path === file.path && other.text !== text),
    );
    const [first, ...others] = group.flatMap(({ apps }) => apps);
    if (first && disagree) settled.push(await draft([first, ...others]));
    else settled.push(...group);
  }
  return settled;
}

function overlapping(outcomes: readonly Outcome[]): Outcome[][] {
  let groups: Outcome[][] = [];
  for (const outcome of outcomes) {
    const touched = groups.filter((group) =>
      group.some((other) => editsFileOf(outcome, other) || editsFileOf(other, outcome)),
    );
    groups = groups.filter((group) => !touched.includes(group));
    groups.push([...touched.flat(), outcome]);
  }
  return groups;
}

function editsFileOf(editor: Outcome, other: Outcome): boolean {
  return editor.changes.some(
    ({ file }) => isChanged(other, file.name) || leavesCallIn(other, file.name),
  );
}

function isChanged(outcome: Outcome, name: string): boolean {
  return outcome.changes.some(({ file }) => file.name === name);
}

function leavesCallIn(outcome: Outcome, name: string): boolean {
  const isLeft = ({ subject, status, file, trace }: Finding): boolean =>
    subject === 'call' &&
    status === 'manual' &&
    [file, ...trace.map((place) => place.file)].includes(name);
  return !isChanged(outcome, name) && outcome.findings.some(isLeft);
}

function join(group: readonly Outcome[]): Outcome {
  const joined = {
    apps: group.flatMap(({ apps }) => apps),
    changes: group.flatMap(({ changes }) => changes),
    findings: group.flatMap(({ findings }) => findings),
  };
  const contested = joined.changes.find(({ file }) =>
    group.some((outcome) => leavesCallIn(outcome, file.name)),
  );
  if (contested)
    return withoutEdits(
      joined,
      new Error(`${contested.file.name} also serves an app that could not be migrated.`),
    );
  try {
    return { ...joined, changes: mergeChanges(joined.changes) };
  } catch (error) {
    return withoutEdits(joined, error);
  }
}

/** Drops the changes. Each finding that claimed an edit now says why it was not made. */
export function withoutEdits({ apps, findings }: Outcome, error: unknown): Outcome {
  const refusal = failure('edit-refused', error);
  // Comments from `--annotate` are edits that no finding claims.
  const unclaimed = findings.some(claimsEdit) ? [] : findings.slice(0, 1);
  return {
    apps,
    changes: [],
    findings: [
      ...findings.map((finding) => (claimsEdit(finding) ? { ...finding, ...refusal } : finding)),
      ...unclaimed.map((finding): Finding => ({ ...finding, ...refusal, subject: 'other' })),
    ],
  };
}

/** The part of a finding that tells of an error. */
function failure(
  reason: 'internal-error' | 'edit-refused',
  error: unknown,
): Pick<Finding, 'status' | 'reason' | 'message'> {
  const { status, summary, advice }: Reason = REASONS[reason];
  return { status, reason, message: `${summary}\nCause: ${describeError(error)}\n${advice}` };
}
