import { styleText } from 'node:util';

export type TextStyle = Parameters<typeof styleText>[0];
export type Paint = (style: TextStyle, text: string) => string;

export const inColour: Paint = (style, text) => styleText(style, text, { validateStream: false });
export const plain: Paint = (_style, text) => text;

let width = 80;

/** Prose is hard to read in lines longer than 120 columns. */
export function fitTo(columns: number | undefined): void {
  width = Math.min(Math.max(columns || 80, 40), 120);
}

export const lineWidth = (): number => width;

/** A code span counts as one word, so that a command can be copied from one line. */
const WORD = /(?:`[^`]{1,60}`|[^ ])+/g;

/** What a terminal would obey, or would use to reorder a line, rather than show. */
const CONTROL = /(?!\t)[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** CI obeys a line that starts so, and a file's name can. */
const CI_COMMAND = /^([ \t]*)(?=::|##\[)/gm;

/** One line of untrusted text, safe to show. Each character keeps its column. */
export function printable(text: string): string {
  return text.replace(CONTROL, '\uFFFD');
}

/** Breaks prose at spaces. An indented line is code, and stays whole. */
export function wrap(line: string, indent = '', hangingIndent = indent): string[] {
  if (/^\s/.test(line)) return [indent + line];
  const [first = '', ...words] = line.match(WORD) ?? [];
  const lines: string[] = [];
  let current = indent + first;
  for (const word of words) {
    if (current.length + word.length < width) {
      current += ` ${word}`;
    } else {
      lines.push(current);
      current = hangingIndent + word;
    }
  }
  return [...lines, current.trimEnd()];
}

/** Rows with every column but the last padded to its widest cell. */
export function table(rows: readonly (readonly string[])[], indent = ''): string[] {
  const widthOf = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map(
    (row) =>
      indent +
      row
        .map((cell, column) => cell.padEnd(widthOf(column)))
        .join('  ')
        .trimEnd(),
  );
}

/** Groups of lines as one text, with a blank line between those that are not empty. */
export function paragraphs(groups: readonly (readonly string[])[]): string {
  return groups
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')
    .replace(CI_COMMAND, '$1./');
}
