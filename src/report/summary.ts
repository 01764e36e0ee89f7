import type { ReasonId } from '../plan/reasons.js';
import type { Finding, Status } from '../plan/types.js';
import { PRODUCT } from '../product.js';
import type { Report } from './types.js';

const TOGGLE = '"Allow ID Tokens for Management API v2 Authentication"';

const SUPPRESSION = `If a call needs no change, put the comment \`${PRODUCT}-ignore: WHY\` on the line above it.`;

const CANNOT_WRITE: readonly ReasonId[] = ['edit-refused', 'outside-paths'];

/** From what is settled to what needs a person most. */
export const STATUSES: readonly Status[] = ['fixed', 'note', 'review', 'manual'];

export function needsPerson({ status }: Finding): boolean {
  return status === 'manual' || status === 'review';
}

export function claimsEdit({ status }: Finding): boolean {
  return status === 'fixed' || status === 'review';
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function whatWasRead({ read, skippedFiles }: Report): string {
  if (!read) return '';
  const skipped = skippedFiles.length > 0 ? `, and skipped ${skippedFiles.length}` : '';
  const found =
    read.logins + read.calls > 0
      ? `: ${count(read.logins, 'login')}, ${count(read.calls, 'Management API call')}`
      : '';
  return `Read ${count(read.files, 'file')} in ${count(read.apps, 'app')}${skipped}${found}.`;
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
    if (status === 'fixed' && dryRun) return `${amount} fixable`;
    return `${amount} ${status === 'review' ? 'to review' : status}`;
  });
  return `${files} ${dryRun ? 'would change' : 'changed'}: ${statuses.join(', ')}.`;
}

/** The answer to the user's real question. */
export function verdict({ ready, read, changedFiles, findings }: Report): string {
  if (read?.files === 0 && findings.length === 0)
    return 'Not ready: no code was read. Check the paths, and what --ignore and .gitignore leave out.';
  if (!ready && !findings.some(({ status }) => status === 'manual'))
    return `Not ready: leave ${TOGGLE} on until the logins ask for the audience too.`;
  if (!ready) return `Not ready: leave ${TOGGLE} on until the manual findings are settled.`;
  if (changedFiles.length === 0) return `Ready: this code does not need ${TOGGLE}.`;
  const state = findings.some(needsPerson) ? 'reviewed and live' : 'live';
  return `Ready: once these edits are ${state}, this code no longer needs ${TOGGLE}.`;
}

export function nextSteps({ changedFiles, dryRun, findings, ready }: Report): string[] {
  const manual = findings.filter(({ status }) => status === 'manual');
  const review = findings.filter(({ status }) => status === 'review');
  const changed = changedFiles.length > 0;
  const migrated = changed && findings.some(claimsEdit);
  const hasNewLogin = changed && findings.some(({ reason }) => reason === 'login-updated');
  const isSuppressible = ({ subject, reason }: Finding): boolean =>
    subject === 'call' && !CANNOT_WRITE.includes(reason);
  const installs = installCommands(findings);
  return [
    changed && dryRun && 'Run again without `--dry-run` or `--check` to write the edits.',
    changed && installs.length > 0 && `Install the upgraded SDK with ${installs.join(' and ')}.`,
    changed &&
      !dryRun &&
      `Read the edits with \`git diff\`${migrated ? ', and test signing in' : ''}.`,
    manual[0] &&
      `Settle ${marked(manual, 'manual')}, and run again. ${moreOn(manual[0])}${manual.some(isSuppressible) ? ` ${SUPPRESSION}` : ''}`,
    // A migrated call gives no finding, so the questions about it are asked only once.
    review[0] &&
      `Check ${marked(review, 'review')}. ${moreOn(review[0])} Once the edits are written, later runs do not repeat ${review.length === 1 ? 'it' : 'them'}${dryRun ? '; `--annotate` leaves comments in the code' : ', so keep this report'}.`,
    hasNewLogin &&
      "In the tenant, check that the Management API's access policy admits this application's users, and whether they will be asked for consent.",
    migrated && deployStep(findings, hasNewLogin),
    migrated &&
      ready &&
      "When no app of the tenant needs the toggle, switch it off in the tenant's settings.",
  ].filter((step) => typeof step === 'string');
}

function deployStep(findings: readonly Finding[], hasNewLogin: boolean): string {
  if (findings.some(({ reason }) => reason === 'login-left'))
    return 'Do not deploy until the logins ask for the audience: the edited calls would fail.';
  return hasNewLogin
    ? 'Deploy. Users who are signed in must sign in again: their sessions hold no token for the Management API.'
    : 'Deploy.';
}

/** The commands that the findings of upgrades name. */
function installCommands(findings: readonly Finding[]): string[] {
  const upgrades = findings.filter(({ reason }) => reason === 'sdk-upgraded');
  return [
    ...new Set(upgrades.flatMap(({ message }) => message.match(/`\w+ (?:install|update)`/g) ?? [])),
  ];
}

function marked(findings: readonly Finding[], status: Status): string {
  return `the ${findings.length === 1 ? 'finding' : count(findings.length, 'finding')} marked ${status}`;
}

function moreOn({ reason }: Finding): string {
  return `\`${PRODUCT} explain ${reason}\` tells more.`;
}

/** A finding's message, followed by those of its other obstacles. */
export function fullMessage({ message, otherObstacles = [] }: Finding): string {
  return [message, ...otherObstacles.map((one) => `Also ${one.reason}: ${one.message}`)].join('\n');
}

/** CI shows a finding on its own, where "now sends" would be untrue of an edit that was only planned. */
export function standaloneMessage(finding: Finding, { dryRun }: Report): string {
  return dryRun && claimsEdit(finding)
    ? `Not migrated yet. After a run of ${PRODUCT}:\n${finding.message}`
    : fullMessage(finding);
}

export type Severity = 'error' | 'warning' | 'note';

/** How CI should rank a finding. In a dry run, a fix is still waiting to be made. */
export function severity({ status }: Finding, { dryRun }: Report): Severity {
  if (status === 'manual') return 'error';
  return status === 'review' || (status === 'fixed' && dryRun) ? 'warning' : 'note';
}
