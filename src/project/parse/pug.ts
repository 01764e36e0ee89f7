import { scriptBlock } from './html.js';
import { linesOf, type Line } from './lines.js';
import type { Block, Markup } from './types.js';

const SCRIPT_TAG = /^script(?:[#.][\w-]+)*(\((?:[^()]|\([^()]*\))*\))?(?:\.[ \t]*|[ \t]+|$)/m;
const WHOLE_LINK = /\b(?:href|action)\s*!?=\s*(['"])((?:(?!\1).)*)\1(?!\s*\+)/dg;

/** Finds the scripts and links in Pug or Jade, where indentation says what a tag holds. */
export function readPug(text: string): Markup {
  const markup: Markup = { blocks: [], links: [], problems: [] };
  const lines = linesOf(text).filter((line) => line.text !== '');
  let readUpTo = 0;
  for (const [index, line] of lines.entries()) {
    if (line.start < readUpTo) continue;
    const isScript = /^script\b(?!-)/.test(line.text);
    if (isScript || line.text.startsWith('//')) {
      readUpTo = endOfElement(lines, index);
      const block = isScript && readScript(text, line.start, readUpTo);
      if (block) markup.blocks.push(block);
    } else {
      readLinks(line, markup);
    }
  }
  return markup;
}

function endOfElement(lines: readonly Line[], first: number): number {
  const indent = lines[first]?.indent ?? 0;
  // A list of attributes may close on a line of its own, as far out as its tag.
  const continues = (line?: Line): boolean =>
    line !== undefined && (line.indent > indent || line.text.startsWith(')'));
  let last = first;
  while (continues(lines[last + 1])) last++;
  return lines[last]?.end ?? 0;
}

function readScript(text: string, start: number, end: number): Block | undefined {
  const [tag = '', attributes = ''] = SCRIPT_TAG.exec(text.slice(start, end)) ?? [];
  const content = { start: start + tag.length, end };
  if (!text.slice(content.start, end).trim()) return undefined;
  return scriptBlock(content, /\btype\s*=\s*['"]([^'"]*)/.exec(attributes)?.[1]);
}

function readLinks(line: Line, { links, problems }: Markup): void {
  const found = Array.from(line.text.matchAll(WHOLE_LINK), ({ indices }) => {
    const [start = 0, end = 0] = indices?.[2] ?? [];
    return { start: line.start + start, end: line.start + end };
  });
  links.push(...found);
  if (found.length === 0 && /\b(href|action)\s*!?=.*\/authorize/.test(line.text)) {
    const reason = 'The template computes a link to /authorize.';
    problems.push({ start: line.start, end: line.end, reason });
  }
}
