import { REASONS, type ReasonId } from '../reasons.js';
import type { Finding, Place, Subject } from '../types.js';

export interface Particulars {
  /** What the finding is about, such as the endpoint. */
  readonly about?: string;
  /** One more sentence; lines after its first are code to write. */
  readonly detail?: string;
  readonly trace?: readonly Place[];
}

export function finding(
  subject: Subject,
  reason: ReasonId,
  place: Place & { column: number },
  { about, detail = '', trace = [] }: Particulars = {},
): Finding {
  const { status, summary, advice } = REASONS[reason];
  const [sentence = '', ...code] = detail.split('\n');
  const head = [about === undefined ? '' : `${about}:`, summary, sentence.trim()]
    .filter(Boolean)
    .join(' ');
  const message = [head, advice, ...code.map((line) => `  ${line}`)].filter(Boolean).join('\n');
  return { subject, status, reason, message, ...place, trace };
}
