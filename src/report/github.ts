import type { Finding } from '../plan/types.js';
import { PRODUCT } from '../product.js';
import { severity, type Severity, tally, verdict } from './summary.js';
import { printable } from './terminal.js';
import type { Report } from './types.js';

const COMMANDS: Record<Severity, string> = { error: 'error', warning: 'warning', note: 'notice' };

/** GitHub Actions' workflow commands, which it shows as annotations on the lines. */
export function formatGithub(report: Report): string {
  return [
    ...report.findings.map((finding) => annotation(COMMANDS[severity(finding, report)], finding)),
    ...report.skippedFiles.map(({ file, reason }) =>
      command('notice', { file, title: `${PRODUCT}: skipped` }, reason),
    ),
    tally(report),
    verdict(report),
    '',
  ].join('\n');
}

function annotation(name: string, { file, line, column, reason, message }: Finding): string {
  return command(name, { file, line, col: column, title: `${PRODUCT}: ${reason}` }, message);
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
