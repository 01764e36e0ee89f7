import type { Status, TokenStep } from '../plan/types.js';
import { groupBy } from '../project/collections.js';
import { byCause, causeOf, endpointOf } from './groups.js';
import { count, fullMessage, nextSteps, STATUSES, tally, verdict, whatWasRead } from './summary.js';
import {
  lineWidth,
  paragraphs,
  printable,
  table,
  wrap,
  type Paint,
  type TextStyle,
} from './terminal.js';
import type { Report, ReportedFinding } from './types.js';

const COLOURS = {
  fixed: 'green',
  note: 'cyan',
  review: 'yellow',
  manual: 'red',
} as const satisfies Record<Status, TextStyle>;

const DIFF_STYLES: readonly (readonly [RegExp, TextStyle])[] = [
  [/^(?:---|\+\+\+) /, 'bold'],
  [/^@/, 'cyan'],
  [/^-/, 'red'],
  [/^\+/, 'green'],
];

/** With more fixes than this, each file gets one line. */
const MOST_FIXES_LISTED = 20;
const MOST_PLACES_LISTED = 12;

/** For a person at a terminal. What needs them comes last, nearest to the prompt. */
export function formatText(report: Report, paint: Paint, isVerbose = false): string {
  const describeAll = (status: Status): string[][] => {
    const findings = report.findings.filter((finding) => finding.status === status);
    if (isVerbose) return findings.map((finding) => describeFinding(finding, report, paint));
    if (status === 'fixed') return [listFixes(findings, report, paint)];
    return byCause(findings).map((group) =>
      group.length > 1 ? describeGroup(group, paint) : describeFinding(group[0], report, paint),
    );
  };
  return paragraphs([
    ...STATUSES.flatMap(describeAll),
    listSkipped(report),
    [
      ...wrap(whatWasRead(report)),
      ...wrap(tally(report)),
      ...wrap(verdict(report)).map((line) => paint('bold', line)),
    ].filter(Boolean),
    listSteps(report),
  ]);
}

function listFixes(fixes: readonly ReportedFinding[], { dryRun }: Report, paint: Paint): string[] {
  const label = paint(['bold', COLOURS.fixed], dryRun ? 'fixable' : 'fixed');
  if (fixes.length <= MOST_FIXES_LISTED)
    return fixes.map((fix) =>
      `${paint('bold', `${printable(fix.file)}:${fix.line}:${fix.column}:`)} ${label} ${paint('dim', `[${fix.reason}]`)} ${endpointOf(fix)}`.trimEnd(),
    );
  return [
    ...[...groupBy(fixes, ({ file }) => file)].map(
      ([file, own]) => `${paint('bold', `${printable(file)}:`)} ${own.length} ${label}`,
    ),
    '`--verbose` lists each.',
  ];
}

/** One cause, and the places that it holds for. */
function describeGroup(
  group: readonly [ReportedFinding, ...ReportedFinding[]],
  paint: Paint,
): string[] {
  const [first] = group;
  const { status, reason } = first;
  const unlisted = group.length - MOST_PLACES_LISTED;
  return [
    `${paint('bold', `${group.length} places:`)} ${paint(['bold', COLOURS[status]], status)} ${paint('dim', `[${reason}]`)}`,
    ...causeOf(first)
      .split('\n')
      .flatMap((text) => wrap(printable(text), '  ')),
    ...group
      .slice(0, MOST_PLACES_LISTED)
      .map((one) =>
        `    ${printable(one.file)}:${one.line}:${one.column}  ${endpointOf(one)}`.trimEnd(),
      ),
    ...(unlisted > 0 ? [`    and ${unlisted} more, which \`--verbose\` lists`] : []),
  ];
}

function describeFinding(finding: ReportedFinding, { dryRun }: Report, paint: Paint): string[] {
  const { file, line, column, status, reason, steps = [] } = finding;
  const [happened = '', ...advice] = fullMessage(finding).split('\n').map(printable);
  const place = paint('bold', `${printable(file)}:${line}:${column}:`);
  const label = status === 'fixed' && dryRun ? 'fixable' : status;

  return [
    `${place} ${paint(['bold', COLOURS[status]], label)} ${paint('dim', `[${reason}]`)}`,
    ...wrap(happened, '  '),
    ...showSource(finding, paint),
    ...advice.flatMap((text) => wrap(text, '  ')),
    ...(steps.length > 1 ? describeSteps(steps).map((text) => paint('dim', text)) : []),
  ];
}

export function describeSteps(steps: readonly TokenStep[]): string[] {
  return table(
    steps.map(({ action, file, line }) => [`${action} at`, `${printable(file)}:${line}`]),
    '    ',
  );
}

function showSource({ excerpt, line, column, status }: ReportedFinding, paint: Paint): string[] {
  if (!excerpt?.trim()) return [];
  const room = lineWidth() - 11;
  const indent = excerpt.length - excerpt.trimStart().length;
  const at = Math.min(Math.max(column - 1, indent), excerpt.length);
  const start = at - indent < room - 20 ? indent : at - 20;
  const end = start + room;
  const before = (start > indent ? '…' : '') + excerpt.slice(start, at);
  const after = excerpt.slice(at, end) + (end < excerpt.length ? '…' : '');
  const gutter = (label: string): string => paint('dim', `${label.padStart(6)} |`);
  return [
    `${gutter(String(line))} ${printable(before + after).replaceAll('\t', ' ')}`,
    `${gutter('')} ${' '.repeat(before.length)}${paint(COLOURS[status], '^')}`,
  ];
}

function listSkipped({ skippedFiles }: Report): string[] {
  if (skippedFiles.length === 0) return [];
  return [
    `Skipped ${count(skippedFiles.length, 'file')}:`,
    ...skippedFiles.flatMap(({ file, reason }) =>
      wrap(printable(reason), `  ${printable(file)}: `, '    '),
    ),
  ];
}

function listSteps(report: Report): string[] {
  const steps = nextSteps(report).flatMap((step, index) => wrap(step, `  ${index + 1}. `, '     '));
  return steps.length > 0 ? ['Next steps:', ...steps] : [];
}

/** A diff for reading rather than applying: coloured, and with nothing for the terminal to obey. */
export function paintDiff(diff: string, paint: Paint): string {
  const paintLine = (line: string): string => {
    const style = DIFF_STYLES.find(([start]) => start.test(line))?.[1];
    return style ? paint(style, line) : line;
  };
  return diff.split(/\r?\n/).map(printable).map(paintLine).join('\n');
}
