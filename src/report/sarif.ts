import { createHash } from 'node:crypto';
import type { Location, Log, ReportingDescriptor, Result } from 'sarif';
import { type Reason, type ReasonId, REASONS } from '../plan/reasons.js';
import { PRODUCT, VERSION } from '../product.js';
import { severity, standaloneMessage } from './summary.js';
import type { Report, ReportedFinding } from './types.js';

/** SARIF 2.1.0, for code scanning. */
export function toSarif(report: Report): Log {
  const reasons = [...new Set(report.findings.map(({ reason }) => reason))];
  const fingerprint = fingerprinter();
  const results = report.findings.map((finding): Result => ({
    ruleId: finding.reason,
    ruleIndex: reasons.indexOf(finding.reason),
    level: severity(finding, report),
    message: { text: escapeMessage(standaloneMessage(finding, report)) },
    locations: [locate(finding)],
    partialFingerprints: { 'sourceLine/v1': fingerprint(finding) },
    properties: { subject: finding.subject, status: finding.status },
    ...codeFlows(finding),
  }));
  const toolExecutionNotifications = report.skippedFiles.map(({ file, reason }) => ({
    level: 'warning' as const,
    message: { text: escapeMessage(reason) },
    locations: [locate({ file })],
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: PRODUCT, version: VERSION, rules: reasons.map(describeRule) } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
        columnKind: 'utf16CodeUnits',
        results,
        properties: { ready: report.ready },
      },
    ],
  };
}

function describeRule(id: ReasonId): ReportingDescriptor {
  const { summary, background, advice }: Reason = REASONS[id];
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: background },
    help: { text: advice || background },
  };
}

function locate(place: { file: string; line?: number; column?: number }): Location {
  const uri = place.file.split('/').map(encodeURIComponent).join('/');
  const region = place.line ? { startLine: place.line, startColumn: place.column } : undefined;
  return { physicalLocation: { artifactLocation: { uri, uriBaseId: '%SRCROOT%' }, region } };
}

function codeFlows({ trace }: ReportedFinding): Pick<Result, 'codeFlows'> {
  if (trace.length === 0) return {};
  const locations = trace.map((place) => ({ location: locate(place) }));
  return { codeFlows: [{ threadFlows: [{ locations }] }] };
}

/** Identifies a finding by its line's text, not its number, so that it survives edits above it. */
function fingerprinter(): (finding: ReportedFinding) => string {
  const seen = new Map<string, number>();
  return ({ file, reason, excerpt = '' }) => {
    const identity = JSON.stringify([file, reason, excerpt.replace(/\s/g, '')]);
    const occurrence = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, occurrence);
    return `${createHash('sha256').update(identity).digest('hex').slice(0, 32)}:${occurrence}`;
  };
}

/** In a SARIF message, `[text](target)` is a link and `{0}` is a placeholder. */
function escapeMessage(text: string): string {
  return text.replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]').replace(/\{\d+\}/g, '{$&}');
}
