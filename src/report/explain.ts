import { REASONS, type Reason, type ReasonId } from '../plan/reasons.js';
import { PRODUCT } from '../product.js';
import { nearest } from '../spelling.js';
import { STATUSES } from './summary.js';
import { paragraphs, wrap, type Paint } from './terminal.js';

export function isReasonId(id: string): id is ReasonId {
  return Object.hasOwn(REASONS, id);
}

/** For a reason typed in part, or copied with the report's brackets. */
export function similarReasons(text: string): string[] {
  const part = text.toLowerCase().replace(/[[\]]/g, '');
  const similar = Object.keys(REASONS).filter((id) => id.includes(part));
  const near = nearest(part, Object.keys(REASONS));
  return near === undefined ? (similar.length <= 3 ? similar : []) : [near];
}

/** Every reason in a line, by status. */
export function listReasons(paint: Paint): string {
  const reasons = Object.entries<Reason>(REASONS);
  const width = Math.max(...reasons.map(([id]) => id.length));
  const groups = STATUSES.map((status) => {
    const rows = reasons
      .filter(([, reason]) => reason.status === status)
      .flatMap(([id, { summary }]) =>
        wrap(summary, `  ${id.padEnd(width)}  `, ' '.repeat(width + 4)),
      );
    return rows.length > 0 ? [paint('bold', status), ...rows] : [];
  });
  return paragraphs([...groups, [`\`${PRODUCT} explain REASON\` tells more about one.`]]);
}

export function explainReason(id: ReasonId, paint: Paint): string {
  const { status, summary, advice, background }: Reason = REASONS[id];
  const section = (heading: string, text: string): string[] =>
    text ? [paint('bold', heading), ...text.split('\n').flatMap((line) => wrap(line, '  '))] : [];
  return paragraphs([
    section(`${id} (${status})`, summary),
    section('Why', background),
    section('What to do', advice),
  ]);
}
