import type { NodePath } from '../../src/ast/path.js';
import { is, parentOf, sourceOf, startOf } from '../../src/syntax/nodes.js';
import type { Draft } from '../../src/edit/code/draft.js';
import { compact, enclosed, type Piece } from '../../src/edit/code/print.js';

/** A character of a string, as a place in the literal that spells it. */
export interface Spot {
  readonly literal: NodePath;
  readonly index: number;
}

/** One character of a literal's value as its source spells it, or a line continuation. */
const SOURCE_UNIT = /\\\r?\n|\\u\{\w+\}|\\u\w{4}|\\x\w{2}|\\[^]|\r\n|[^]/g;

/** The text of an HTML attribute or an `.http` file, which has no escapes and holds no code. */
const isEmbedded = (literal: NodePath): boolean => literal.node.extra?.embedded !== undefined;

export function takesCode(literal: NodePath): boolean {
  return !isEmbedded(literal) && literal.key !== 'object' && !is(parentOf(literal), 'JSXAttribute');
}

/** Replaces `length` characters of a literal's value. Code needs a literal that `takesCode`. */
export function spliceLiteral(
  draft: Draft,
  { literal, index }: Spot,
  length: number,
  pieces: readonly Piece[],
): void {
  const isTemplate = is(literal, 'TemplateElement');
  const content = isTemplate ? sourceOf(literal) : sourceOf(literal).slice(1, -1);
  const inFile = (offset: number): number =>
    startOf(literal) +
    (isTemplate ? 0 : 1) +
    (isEmbedded(literal) ? offset : sourceOffset(content, offset));
  const text = compact(pieces)
    .map((piece) => (isTemplate ? inTemplate(piece, content) : inQuotes(piece, literal)))
    .join('');
  draft.edit(literal, inFile(index), inFile(index + length), text);
}

function inTemplate(piece: Piece, content: string): string {
  if (typeof piece !== 'string') return `\${${piece.code}}`;
  return content.includes('\r\n') ? piece.replaceAll('\n', '\r\n') : piece;
}

function inQuotes(piece: Piece, literal: NodePath): string {
  const quote = sourceOf(literal).charAt(0);
  if (typeof piece !== 'string') return `${quote} + ${enclosed(piece)} + ${quote}`;
  return isEmbedded(literal)
    ? piece
    : piece.replaceAll(quote, `\\${quote}`).replaceAll('\n', '\\n');
}

/** The offset in a literal's source of a character of its value. */
function sourceOffset(source: string, offset: number): number {
  let seen = 0;
  for (const { 0: unit, index } of source.matchAll(SOURCE_UNIT)) {
    if (seen === offset) return index;
    if (!/^\\\r?\n/.test(unit)) seen++;
  }
  return source.length;
}
