import type { Node } from '@babel/types';
import type { TextEdit } from '../plan/types.js';
import { groupBy } from '../project/collections.js';
import { linesOf } from '../project/parse/lines.js';
import { forEachNode } from '../project/parse/nodes.js';
import { readSyntax } from '../project/parse/syntax.js';
import type { Range } from '../project/parse/types.js';
import { lineStart } from '../project/position.js';
import type { Change } from './change.js';
import { DIRECTIVE, TRAILING_DIRECTIVE } from './directives.js';
import { splice } from './splice.js';

const USUAL_LIMITS = [80, 100, 120];
/** A short file shows little of its project's limit. */
const TELLING_LINES = 50;
/** A colleague would not lay a line out anew for a longer name. */
const LEAST_GROWTH = 20;

/** A call is broken only at the end of a line, with no more than this behind it. */
const CLOSING_MARKS = 4;

/** White space to replace with a line break, and whether the new line is indented further. */
interface Break extends Range {
  readonly isDeeper: boolean;
}

/** Code that is to stand on one line, after its indentation. */
interface Line extends Range {
  readonly indent: string;
}

/**
 * Breaks the lines that the edits made much longer, and longer than the file's own, at their
 * outermost object, block, choice or call. Only white space changes, where a line break means nothing.
 */
export function wrapLongLines({ file, text }: Change, edits: readonly TextEdit[]): string {
  if (file.isNew || (file.kind !== 'script' && file.kind !== 'page')) return text;
  const limit = limitOf(file.text);
  const lines = grownLines(text, edits).filter(
    (line) => widthOf(line) > limit && !hasDirective(text, line),
  );
  if (lines.length === 0) return text;
  const nodes: Node[] = [];
  forEachNode(readSyntax({ ...file, text }).program, (node) => nodes.push(node));
  const nodesByLine = groupBy(
    nodes.filter((node) => breaksOf(node, text).length > 0),
    (node) => lineStart(text, startOf(node)),
  );
  const unit = indentUnit(file.text);

  const wrap = (line: Line, newline: string): (Range & { text: string })[] => {
    const outermost = nodesByLine
      .get(lineStart(text, line.start))
      ?.find((node) => shortens(node, line, limit));
    const breaks = outermost && widthOf(line) > limit ? breaksOf(outermost, text) : [];
    return breaks.flatMap(({ start, end, isDeeper }, index) => {
      const indent = line.indent + (isDeeper ? unit : '');
      const rest = { start: end, end: breaks[index + 1]?.start ?? line.end, indent };
      return [{ start, end, text: newline + indent }, ...wrap(rest, newline)];
    });
  };
  const newlineAt = ({ end }: Line): string =>
    (/^(?:\r\n?|\n)/.exec(text.slice(end, end + 2)) ?? /\r\n?|\n/.exec(text))?.[0] ?? '\n';
  return splice(
    text,
    lines.flatMap((line) => wrap(line, newlineAt(line))),
  );
}

const widthOf = ({ start, end, indent }: Line): number =>
  indent.replaceAll('\t', '  ').length + end - start;
const startOf = (node: Node): number => node.start ?? 0;
const endOf = (node: Node): number => node.end ?? 0;

const textOf = (node: Node, text: string): string => text.slice(startOf(node), endOf(node));

function limitOf(text: string): number {
  const lengths = indentedLines(text).map(widthOf);
  const longest = lengths.reduce((most, length) => Math.max(most, length), 0);
  const limits = USUAL_LIMITS.slice(lengths.length < TELLING_LINES ? 1 : 0);
  return limits.find((limit) => longest <= limit) ?? longest;
}

/** The lines of the edited text that gained more than a few characters. */
function grownLines(text: string, edits: readonly TextEdit[]): Line[] {
  const growth = new Map<number, number>();
  let shift = 0;
  for (const { start, end, text: added } of edits.toSorted(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    for (const { start: offset, text: code } of linesOf(added)) {
      const line = lineStart(text, start + shift + offset);
      growth.set(line, (growth.get(line) ?? 0) + code.length - (offset === 0 ? end - start : 0));
    }
    shift += added.length - (end - start);
  }
  return indentedLines(text).filter(
    ({ start, indent }) => (growth.get(start - indent.length) ?? 0) >= LEAST_GROWTH,
  );
}

function indentedLines(text: string): Line[] {
  return linesOf(text).map(({ start, end, indent }) => ({
    start,
    end,
    indent: text.slice(start - indent, start),
  }));
}

/** A linter's or a compiler's comment would cover only a part of a broken line. */
function hasDirective(text: string, { start, end, indent }: Line): boolean {
  const own = start - indent.length;
  return (
    TRAILING_DIRECTIVE.test(text.slice(start, end)) ||
    DIRECTIVE.test(text.slice(lineStart(text, Math.max(0, own - 1)), own))
  );
}

/** Whether a node lies on the line, and takes up enough of it. */
function shortens(node: Node, line: Line, limit: number): boolean {
  const [start, end] = [startOf(node), endOf(node)];
  return (
    start >= line.start &&
    end <= line.end &&
    widthOf({ ...line, end: start }) < limit &&
    line.end - end < (node.type === 'CallExpression' ? CLOSING_MARKS : limit / 2)
  );
}

function breaksOf(node: Node, text: string): Break[] {
  const before = (end: number, isDeeper = true): Break => {
    let start = end;
    while (text[start - 1] === ' ') start--;
    return { start, end, isDeeper };
  };
  if (node.type === 'ConditionalExpression') {
    // A comment may hold the very punctuation that is looked for.
    const marks = [text.indexOf('?', endOf(node.test)), text.indexOf(':', endOf(node.consequent))];
    return textOf(node, text).includes('/*') ? [] : marks.map((mark) => before(mark));
  }
  if (node.type === 'CallExpression') {
    // An object or a function among the arguments is the better place to break.
    const isPlain = node.arguments.length > 1 && !/(?<!\$)\{|=>|\/\*/.test(textOf(node, text));
    const isBare = node.arguments.every((argument) => !argument.extra?.parenthesized);
    return isPlain && isBare
      ? [...node.arguments.map((one) => before(startOf(one))), before(endOf(node) - 1, false)]
      : [];
  }
  if (node.type === 'SequenceExpression' && text[startOf(node) - 1] === '(')
    return [...node.expressions.map((one) => before(startOf(one))), before(endOf(node), false)];
  const items =
    node.type === 'ObjectExpression'
      ? node.properties
      : node.type === 'BlockStatement'
        ? node.body
        : [];
  return items.length > 0 && text[startOf(node)] === '{'
    ? [...items.map((item) => before(startOf(item))), before(endOf(node) - 1, false)]
    : [];
}

/** The smallest step by which a line is indented further than the one above. */
function indentUnit(text: string): string {
  if (/^\t/m.test(text)) return '\t';
  const widths = Array.from(text.matchAll(/^ *(?=[^\s*])/gm), ([spaces]) => spaces.length);
  const steps = widths
    .map((width, index) => width - (widths[index - 1] ?? width))
    .filter((step) => step > 1);
  return ' '.repeat(steps.reduce((least, step) => Math.min(least, step), steps[0] ?? 2));
}
