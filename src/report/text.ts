import type { Place, Status } from '../plan/types.js';
import { count, fullMessage, needsPerson, nextSteps, STATUSES, tally, verdict } from './summary.js';
import { type Paint, paragraphs, printable, type TextStyle, wrap } from './terminal.js';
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

const EXCERPT_WIDTH = 69;

/** For a person at a terminal. What needs them comes last, nearest to the prompt. */
export function formatText(report: Report, paint: Paint): string {
  const findings = STATUSES.flatMap((status) =>
    report.findings.filter((finding) => finding.status === status),
  );
  return paragraphs([
    ...findings.map((finding) => describeFinding(finding, report, paint)),
    listSkipped(report),
    [tally(report), ...wrap(verdict(report)).map((line) => paint('bold', line))],
    listSteps(report),
  ]);
}

function describeFinding(finding: ReportedFinding, { dryRun }: Report, paint: Paint): string[] {
  const { file, line, column, status, reason, trace } = finding;
  const [happened = '', ...advice] = fullMessage(finding).split('\n').map(printable);
  const place = paint('bold', `${printable(file)}:${line}:${column}:`);
  const label = status === 'fixed' && dryRun ? 'fixable' : status;
  const way = needsPerson(finding) && trace.length > 1 ? describeTrace(trace) : undefined;
  return [
    `${place} ${paint(['bold', COLOURS[status]], label)} ${paint('dim', `[${reason}]`)}`,
    ...wrap(happened, '  '),
    ...showSource(finding, paint),
    ...advice.flatMap((text) => wrap(text, '  ')),
    ...(way ? wrap(way, '  ', '    ').map((text) => paint('dim', text)) : []),
  ];
}

function describeTrace(trace: readonly Place[]): string {
  const steps = trace.map(({ file, line }, index) =>
    file === trace[index - 1]?.file ? `:${line}` : `${printable(file)}:${line}`,
  );
  return `Trace: ${steps.join(' → ')}`;
}

function showSource({ excerpt, line, column, status }: ReportedFinding, paint: Paint): string[] {
  if (!excerpt?.trim()) return [];
  const indent = excerpt.length - excerpt.trimStart().length;
  const at = Math.min(Math.max(column - 1, indent), excerpt.length);
  const start = at - indent < EXCERPT_WIDTH - 20 ? indent : at - 20;
  const end = start + EXCERPT_WIDTH;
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
