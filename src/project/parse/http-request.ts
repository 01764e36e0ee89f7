import type { Line } from './lines.js';
import type { Range } from './types.js';

export const REQUEST_LINE =
  /^(?:(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\s+(?=\S)|(?=https?:|\{\{|\/[^/*]))/i;
export const COMMENT = /^(#|\/\/)/;
const HEADER = /^([\w-]+)\s*:\s*/;
/** A response handler or a redirection, in JetBrains' dialect. */
const AFTER_BODY = /^(?:(?:>>?!?|<>) |>\{%)/;

export interface Header {
  readonly name: Range;
  readonly value: Range;
}

export interface Request {
  readonly range: Range;
  readonly method: Range | undefined;
  readonly defaultMethod: string;
  /** The pieces that the URL is joined from. */
  readonly url: readonly Range[];
  readonly headers: readonly Header[];
  readonly body: Range | 'unseen' | undefined;
}

/** Reads a request as HTTP spells it: its first line, its headers and its body. */
export function readRequest(first: Line, following: readonly Line[]): Request {
  const [prefix = '', method] = REQUEST_LINE.exec(first.text) ?? [];
  const lines = [first, ...following];
  const urlLines = lines.splice(
    0,
    1 + countWhile(following, (line, at) => continuesUrl(lines[at], line)),
  );
  // Auth0's guide leaves out the blank line, so the body starts wherever the headers stop.
  const headerLines = lines.splice(
    0,
    countWhile(lines, ({ text }) => HEADER.test(text) || COMMENT.test(text)),
  );

  const isRelative = first.text.startsWith('/', prefix.length);
  const host = headerLines.filter(({ text }) => isRelative && /^host\s*:/i.test(text)).slice(0, 1);
  const body = bodyIn(lines);
  const end = (
    body ??
    headerLines.findLast(({ text }) => HEADER.test(text)) ??
    urlLines.at(-1) ??
    first
  ).end;
  return {
    range: { start: first.start, end },
    method: method ? { start: first.start, end: first.start + method.length } : undefined,
    defaultMethod: 'GET',
    url: [...host.flatMap(headerIn).map(({ value }) => value), ...urlIn(urlLines, prefix.length)],
    headers: headerLines.filter((line) => !host.includes(line)).flatMap(headerIn),
    body,
  };
}

export function headerIn({ text, start, end }: Range & { readonly text: string }): Header[] {
  const [lead, name] = HEADER.exec(text) ?? [];
  if (!lead || !name) return [];
  return [
    { name: { start, end: start + name.length }, value: { start: start + lead.length, end } },
  ];
}

function continuesUrl(previous: Line | undefined, { text }: Line): boolean {
  return (
    /^(?:[?&]|\/(?!\/))/.test(text) ||
    (/[?&]$/.test(previous?.text ?? '') && /^[^\s:=]+=/.test(text))
  );
}

/** A query stays in one piece with its line breaks, so that a new parameter can get a line too. */
function urlIn(lines: readonly Line[], methodLength: number): Range[] {
  const pieces: Range[] = [];
  for (const [index, { text, start }] of lines.entries()) {
    const end = start + text.replace(/\sHTTP\/[\d.]+$/, '').trimEnd().length;
    const previous = index > 0 && !text.startsWith('/') ? pieces.pop() : undefined;
    pieces.push({ start: previous?.start ?? start + (index === 0 ? methodLength : 0), end });
  }
  return pieces;
}

function bodyIn(lines: readonly Line[]): Range | undefined {
  const length = countWhile(lines, ({ text }) => !AFTER_BODY.test(text));
  const content = lines.slice(0, length).filter(({ text }) => text !== '' && !COMMENT.test(text));
  const [first, last] = [content[0], content.at(-1)];
  return first && last && { start: first.start, end: last.end };
}

function countWhile(lines: readonly Line[], test: (line: Line, index: number) => boolean): number {
  const index = lines.findIndex((line, at) => !test(line, at));
  return index === -1 ? lines.length : index;
}
