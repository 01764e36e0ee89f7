import type { Change } from './edit/index.js';
import { type Outcome, withoutEdits } from './outcome.js';
import { UsageError } from './project/index.js';

/** Writes each outcome's files, all or none. One that cannot be written comes back without its edits. */
export async function writeOutcomes(
  outcomes: readonly Outcome[],
  allowDirty = false,
): Promise<Outcome[]> {
  const changes = outcomes.flatMap((outcome) => outcome.changes);
  if (changes.length > 0 && !allowDirty) await refuseDirtyFiles(changes);
  const written: Outcome[] = [];
  for (const outcome of outcomes) written.push(await write(outcome));
  return written;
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
