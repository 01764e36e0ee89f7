import { diffArrays } from 'diff';

const CONTEXT_LINES = 3;
const NO_LINE_END = '\\ No newline at end of file';

/** A part of a unified diff. Each line starts with its sign, and the starts count from 1. */
export interface Hunk {
  readonly oldStart: number;
  readonly newStart: number;
  readonly lines: readonly string[];
}

export function hunksBetween(before: string, after: string): Hunk[] {
  const signed = signedLines(linesOf(before), linesOf(after));
  const isNearChange = (index: number): boolean =>
    signed
      .slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1)
      .some((line) => !line.startsWith(' '));

  const hunks: Hunk[] = [];
  let lines: string[] | undefined;
  let [oldStart, newStart] = [1, 1];
  for (const [index, line] of signed.entries()) {
    if (!isNearChange(index)) lines = undefined;
    else if (!lines) hunks.push({ oldStart, newStart, lines: (lines = []) });
    lines?.push(...(line.endsWith('\n') ? [line.slice(0, -1)] : [line, NO_LINE_END]));
    if (!line.startsWith('+')) oldStart++;
    if (!line.startsWith('-')) newStart++;
  }
  return hunks;
}

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** Myers's algorithm takes quadratic time in the changes, so it is spared the lines that only one side has. */
function signedLines(before: readonly string[], after: readonly string[]): string[] {
  const [inBefore, inAfter] = [new Set(before), new Set(after)];
  const kept = diffArrays(
    before.filter((line) => inAfter.has(line)),
    after.filter((line) => inBefore.has(line)),
  ).flatMap(({ added, removed, value }) => (added || removed ? [] : value));

  const signed: string[] = [];
  let [oldAt, newAt] = [0, 0];
  for (const line of [...kept, undefined]) {
    for (; before[oldAt] !== line; oldAt++) signed.push(`-${before[oldAt]}`);
    for (; after[newAt] !== line; newAt++) signed.push(`+${after[newAt]}`);
    if (line !== undefined) signed.push(` ${line}`);
    [oldAt, newAt] = [oldAt + 1, newAt + 1];
  }
  return signed;
}
