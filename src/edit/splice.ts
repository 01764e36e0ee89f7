import MagicString from 'magic-string';

export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/**
 * Replaces ranges of a text and leaves the rest as it is. Insertions at one offset apply in list
 * order, ahead of a replacement that starts there. Throws `RangeError` if edits overlap.
 */
export function splice(text: string, edits: readonly Splice[]): string {
  const result = new MagicString(text);
  let reached = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const { start, end } = edit;
    if (!(start >= 0 && start <= end && end <= text.length)) {
      throw new RangeError(`the edit from ${start} to ${end} is not within the text`);
    }
    if (start < reached) throw new RangeError(`two edits overlap at offset ${start}`);
    if (start < end) result.remove(start, end);
    // Text that hangs on the left of an offset survives the removal of what follows it.
    result.appendLeft(end, edit.text);
    reached = end;
  }
  return result.toString();
}
