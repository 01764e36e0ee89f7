import { memoize } from './memo.js';
import type { SourceFile } from './types.js';

type Text = Pick<SourceFile, 'text'>;

const lineStartsOf = memoize(
  ({ text }: Text) => [
    0,
    ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
  ],
  new WeakMap(),
);

/** Both count from 1; the column counts UTF-16 code units, as editors and SARIF do. */
export function lineAndColumn(file: Text, offset: number): { line: number; column: number } {
  const starts = lineStartsOf(file);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: Math.max(offset - (starts[low] ?? 0), 0) + 1 };
}

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !endsLine(text, start - 1)) start--;
  return start;
}

function endsLine(text: string, index: number): boolean {
  return text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n');
}
