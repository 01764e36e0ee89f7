import type { Finding } from '../plan/types.js';
import { PRODUCT } from '../product.js';
import { severity, type Severity, standaloneMessage, tally, verdict } from './summary.js';
import { printable } from './terminal.js';
import type { Report } from './types.js';

const COMMANDS: Record<Severity, string> = { error: 'error', warning: 'warning', note: 'notice' };

/** GitHub Actions' workflow commands, which it shows as annotations on the lines. */
export function formatGithub(report: Report): string {
  return [
    ...report.findings.map((finding) => annotation(finding, report)),
    ...report.skippedFiles.map(({ file, reason }) =>
      command('notice', { file, title: `${PRODUCT}: skipped` }, reason),
    ),
    tally(report),
    verdict(report),
    '',
  ].join('\n');
}

function annotation(finding: Finding, report: Report): string {
  const { file, line, column, reason } = finding;
  return command(
    COMMANDS[severity(finding, report)],
    { file, line, col: column, title: `${PRODUCT}: ${reason}` },
    standaloneMessage(finding, report),
  );
}

function command(name: string, properties: Record<string, string | number>, text: string): string {
  const list = Object.entries(properties).map(
    ([key, value]) => `${key}=${escapeData(String(value)).replace(/[:,]/g, encodeURIComponent)}`,
  );
  return `::${name} ${list.join(',')}::${escapeData(text)}`;
}

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}
