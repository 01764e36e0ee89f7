import { groupBy } from '../project/collections.js';
import { fullMessage } from './summary.js';
import type { ReportedFinding } from './types.js';

const ENDPOINT = /^(?:[A-Z]+|A request to) \/api\/v2\/\S*: /;

/** The endpoint that a call's message starts with. */
export function endpointOf({ message }: ReportedFinding): string {
  return ENDPOINT.exec(message)?.[0].slice(0, -2) ?? '';
}

/** All that a finding says, but for its endpoint. */
export function causeOf(finding: ReportedFinding): string {
  return fullMessage(finding).replace(ENDPOINT, '');
}

/** The findings that say the same, in the order of each group's first. */
export function byCause(
  findings: readonly ReportedFinding[],
): (readonly [ReportedFinding, ...ReportedFinding[]])[] {
  return [...groupBy(findings, (finding) => `${finding.reason} ${causeOf(finding)}`).values()];
}
