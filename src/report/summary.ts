import type { Finding, Status } from '../plan/types.js';
import { PRODUCT } from '../product.js';
import type { Report } from './types.js';

const TOGGLE = '"Allow ID Tokens for Management API v2 Authentication"';

/** From what is settled to what needs a person most. */
export const STATUSES: readonly Status[] = ['fixed', 'note', 'review', 'manual'];

export function needsPerson({ status }: Finding): boolean {
  return status === 'manual' || status === 'review';
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** As in "2 files changed: 3 fixed, 1 manual." */
export function tally({ changedFiles, dryRun, findings }: Report): string {
  if (findings.length === 0 && changedFiles.length === 0) {
    return 'Found no Management API call that is sent an ID token.';
  }
  const files = changedFiles.length > 0 ? count(changedFiles.length, 'file') : 'No file';
  const statuses = STATUSES.flatMap((status) => {
    const amount = findings.filter((finding) => finding.status === status).length;
    if (amount === 0) return [];
    if (status === 'note') return count(amount, 'note');
    return `${amount} ${status === 'review' ? 'to review' : status}`;
  });
  return `${files} ${dryRun ? 'would change' : 'changed'}: ${statuses.join(', ')}.`;
}

/** The answer to the user's real question. */
export function verdict({ ready, changedFiles }: Report): string {
  if (!ready) return `Not ready: leave ${TOGGLE} on until the manual findings are settled.`;
  return changedFiles.length > 0
    ? `Ready: once these edits are live, this code no longer needs ${TOGGLE}.`
    : `Ready: this code does not need ${TOGGLE}.`;
}

export function nextSteps({ changedFiles, dryRun, findings, ready }: Report): string[] {
  const open = findings.filter(needsPerson);
  const changed = changedFiles.length > 0;
  const migrated =
    changed && findings.some(({ status }) => status === 'fixed' || status === 'review');
  return [
    changed && dryRun && 'Run again without `--dry-run` or `--check` to write the edits.',
    changed && !dryRun && 'Read the edits with `git diff`, and test signing in.',
    open[0] &&
      `Settle the ${count(open.length, 'finding')} marked manual or review. \`${PRODUCT} explain ${open[0].reason}\` tells more.`,
    migrated &&
      'Deploy. Users who are signed in must sign in again: their sessions hold no token for the Management API.',
    migrated &&
      ready &&
      "When no app of the tenant needs the toggle, switch it off in the tenant's settings.",
  ].filter((step) => typeof step === 'string');
}

export type Severity = 'error' | 'warning' | 'note';

/** How CI should rank a finding. In a dry run, a fix is still waiting to be made. */
export function severity({ status }: Finding, { dryRun }: Report): Severity {
  if (status === 'manual') return 'error';
  return status === 'review' || (status === 'fixed' && dryRun) ? 'warning' : 'note';
}
