import type { Finding, Status } from '../plan/types.js';
import { fullMessage, needsPerson, nextSteps, tally, verdict } from './summary.js';
import { paragraphs, printable } from './terminal.js';
import type { Report } from './types.js';

const HEADINGS: readonly (readonly [Status, string])[] = [
  ['manual', 'To do by hand'],
  ['review', 'To review'],
  ['fixed', 'Fixed'],
  ['note', 'Notes'],
];

/** A pull request's body. */
export function formatMarkdown(report: Report): string {
  const { findings, skippedFiles, diff } = report;
  return paragraphs([
    ["## Call Auth0's Management API with access tokens"],
    [tally(report)],
    [`**${verdict(report)}**`],
    ...HEADINGS.map(([status, heading]) =>
      section(
        status === 'fixed' && report.dryRun ? 'Would be fixed' : heading,
        findings.filter((finding) => finding.status === status).flatMap(listItem),
      ),
    ),
    section(
      'Skipped files',
      skippedFiles.map(({ file, reason }) => `- ${codeSpan(file)}: ${prose(reason)}`),
    ),
    section('Diff', diff ? codeBlock(diff.split(/\r?\n/).slice(0, -1), 'diff') : []),
    section(
      'Next steps',
      nextSteps(report).map((step, index) => `${index + 1}. ${step}`),
    ),
  ]);
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`### ${heading}`, '', ...lines] : [];
}

function listItem(finding: Finding): string[] {
  const [happened = '', ...rest] = fullMessage(finding).split('\n');
  const bullet = needsPerson(finding) ? '- [ ]' : '-';
  const place = codeSpan(`${finding.file}:${finding.line}`);
  const details = groupCode(rest).flatMap((block) =>
    typeof block === 'string' ? prose(block) : codeBlock(block),
  );
  return [
    `${bullet} ${place} ${prose(happened)} (${codeSpan(finding.reason)})`,
    ...details.map((line) => `  ${line}`),
  ];
}

/** Gathers each run of indented lines, which a message uses for code. */
function groupCode(lines: readonly string[]): (string | string[])[] {
  const blocks: (string | string[])[] = [];
  for (const line of lines) {
    const last = blocks.at(-1);
    if (!/^\s/.test(line)) blocks.push(line);
    else if (Array.isArray(last)) last.push(line);
    else blocks.push([line]);
  }
  return blocks;
}

/** A message's own code spans, and words that GitHub would make a link, mention or reference. */
const SHOWN_AS_CODE = /((?:`[^`]+`|(?:https?:\/\/|www\.|[@#])[^\s`]*[\w/}])+)/;

function prose(text: string): string {
  return text
    .split(SHOWN_AS_CODE)
    .map((part, index) =>
      index % 2 === 1
        ? codeSpan(part.replaceAll('`', ''))
        : printable(part).replace(/[\\`*_[\]<>&|~$#]|^[-+=]/g, '\\$&'),
    )
    .join('');
}

function codeSpan(text: string): string {
  const ticks = fence(text, 1);
  const padding = text.includes('`') ? ' ' : '';
  return ticks + padding + printable(text) + padding + ticks;
}

function codeBlock(lines: readonly string[], language = ''): string[] {
  const ticks = fence(lines.join('\n'), 3);
  return [ticks + language, ...lines.map(printable), ticks];
}

/** More backticks than any run in the text, so that the text cannot close it. */
function fence(text: string, least: number): string {
  const runs = text.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), least));
}
