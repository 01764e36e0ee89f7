import type { Outcome } from '../outcome.js';
import type { ReasonId } from '../plan/reasons.js';
import type { Finding } from '../plan/types.js';
import { unique } from '../project/collections.js';
import { CODE_KINDS, kindOf } from '../project/kinds.js';
import { diffChanges } from './diff.js';
import { maskSecretLiterals } from './secret-literals.js';
import { maskLine, maskSecrets } from './secrets.js';
import type { Report, ReportedFinding } from './types.js';

/** Reasons that say some code went unseen or unmigrated, whatever their subject. */
const UNFINISHED: readonly ReasonId[] = ['file-unread', 'internal-error', 'edit-refused'];

/** Longer lines are data or generated code, and an excerpt of one helps nobody. */
const LONGEST_EXCERPT = 1000;

/** Secrets are masked here, so that no format can show one. */
export function buildReport(
  outcomes: readonly Outcome[],
  { dryRun }: Pick<Report, 'dryRun'>,
  eachApp = outcomes,
): Report {
  const findings = distinct(outcomes.flatMap(reportFindings)).sort(byPlace);
  const skippedFiles = outcomes
    .flatMap(({ apps }) => apps.flatMap((app) => app.unread()))
    .map(({ name, reason }) => ({ file: name, reason: maskSecrets(reason) }))
    .sort((a, b) => compare(a.file, b.file));
  const changes = outcomes.flatMap((outcome) => outcome.changes);
  const read = countRead(eachApp);
  return {
    version: 1,
    ready: read.files > 0 && !findings.some(keepsToggleOn),
    dryRun,
    read,
    changedFiles: changes.map(({ file }) => file.name).sort(),
    skippedFiles: distinct(skippedFiles),
    findings,
    ...(dryRun && { diff: diffChanges(changes) }),
  };
}

function countRead(outcomes: readonly Outcome[]): NonNullable<Report['read']> {
  const apps = outcomes.flatMap((outcome) => outcome.apps);
  const total = (what: 'logins' | 'calls'): number =>
    outcomes.reduce((sum, { found }) => sum + (found?.[what] ?? 0), 0);
  const files = new Set(apps.flatMap((app) => app.search('', [...CODE_KINDS, 'foreign'])));
  return { apps: apps.length, files: files.size, logins: total('logins'), calls: total('calls') };
}

function keepsToggleOn({ status, subject, reason }: Finding): boolean {
  // The call is edited, but fails until its login is.
  if (reason === 'login-left') return true;
  return status === 'manual' && (subject !== 'other' || UNFINISHED.includes(reason));
}

function reportFindings({ apps, findings }: Outcome): ReportedFinding[] {
  if (findings.length === 0) return [];
  const names = new Set(findings.map(({ file }) => file));
  const kinds = unique([...CODE_KINDS, ...[...names].map(kindOf)]).filter(
    (kind) => kind !== 'prose',
  );
  const files = apps.flatMap((app) => app.search('', kinds)).filter(({ name }) => names.has(name));
  const lines = new Map(
    files.map((file) => [file.name, maskSecretLiterals(file).split(/\r\n?|\n/)]),
  );
  return findings.map((finding) => {
    const line = lines.get(finding.file)?.[finding.line - 1];
    const above = lines.get(finding.file)?.[finding.line - 2];
    return {
      ...finding,
      message: maskSecrets(finding.message),
      ...(finding.otherObstacles && {
        otherObstacles: finding.otherObstacles.map((one) => ({
          ...one,
          message: maskSecrets(one.message),
        })),
      }),
      ...(line && line.length <= LONGEST_EXCERPT && { excerpt: maskLine(line, above) }),
    };
  });
}

/** Apps that share a library each report what they find in it. */
function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

function byPlace(a: Finding, b: Finding): number {
  return compare(a.file, b.file) || a.line - b.line || a.column - b.column;
}

/** By code unit, so that the order is the same in every locale. */
function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
