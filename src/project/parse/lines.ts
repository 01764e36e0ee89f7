import type { Range } from './types.js';

/** A line without the white space around it. */
export interface Line extends Range {
  readonly text: string;
  readonly indent: number;
}

export function linesOf(text: string): Line[] {
  return Array.from(text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g), ({ 1: whole = '', index }) => {
    const trimmed = whole.trim();
    const indent = whole.length - whole.trimStart().length;
    return { text: trimmed, indent, start: index + indent, end: index + indent + trimmed.length };
  });
}
