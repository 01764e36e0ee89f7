import type { Expression, Identifier, ObjectProperty, Statement } from '@babel/types';
import type { SourceFile } from '../types.js';
import { linesOf, type Line } from './lines.js';
import { embeddedString, placed, statementOf } from './nodes.js';
import type { Range } from './types.js';

const VARIABLE = /^@([^\s=]+)\s*=\s*/;
const REQUEST = /^(?:(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\s+(?=\S)|(?=https?:|\{\{|\/[^/]))/i;
const HEADER = /^([\w-]+)\s*:\s*/;
const COMMENT = /^(#|\/\/)/;
/** A response handler or a redirection, in JetBrains' dialect. */
const AFTER_BODY = /^(>>?!?|<>) /;

interface Request {
  readonly range: Range;
  readonly method: Range;
  readonly url: Range;
  readonly headers: readonly { readonly name: Range; readonly value: Range }[];
  readonly body: Range | undefined;
}

/** Reads an `.http` file as the program that would do the same: variables and calls to `fetch`. */
export function readHttp(file: SourceFile): Statement[] {
  return sectionsOf(file.text).flatMap((lines) => {
    const first = lines.findIndex((line) => REQUEST.test(line.text));
    const variables = (first === -1 ? lines : lines.slice(0, first))
      .filter((line) => VARIABLE.test(line.text))
      .map((line) => declaration(file, line));
    const [requestLine, ...rest] = first === -1 ? [] : lines.slice(first);
    return requestLine
      ? [...variables, fetchCall(file, readRequest(requestLine, rest))]
      : variables;
  });
}

function sectionsOf(text: string): Line[][] {
  const sections: Line[][] = [[]];
  for (const line of linesOf(text)) {
    if (line.text.startsWith('###')) sections.push([]);
    else sections.at(-1)?.push(line);
  }
  return sections;
}

function readRequest(first: Line, rest: Line[]): Request {
  const [prefix = '', method = ''] = REQUEST.exec(first.text) ?? [];
  let last = first;
  while (rest[0] && continuesUrl(last, rest[0])) last = rest.shift() ?? last;
  const protocol = /\sHTTP\/[\d.]+$/.exec(last.text)?.index;
  const urlEnd = last.start + last.text.slice(0, protocol).trimEnd().length;

  // Auth0's guide leaves out the blank line, so the body starts wherever the headers stop.
  const headerCount = countWhile(rest, ({ text }) => HEADER.test(text) || COMMENT.test(text));
  const headers = rest.slice(0, headerCount).flatMap(({ text, start, end }) => {
    const [lead, name] = HEADER.exec(text) ?? [];
    if (!lead || !name) return [];
    return {
      name: { start, end: start + name.length },
      value: { start: start + lead.length, end },
    };
  });
  const body = bodyIn(rest.slice(headerCount));
  return {
    range: { start: first.start, end: body?.end ?? headers.at(-1)?.value.end ?? last.end },
    method: { start: first.start, end: first.start + method.length },
    url: { start: first.start + prefix.length, end: urlEnd },
    headers,
    body,
  };
}

function continuesUrl(previous: Line, { text }: Line): boolean {
  return /^[?&]/.test(text) || (/[?&]$/.test(previous.text) && /^[^\s:=]+=/.test(text));
}

function bodyIn(lines: readonly Line[]): Range | undefined {
  const length = countWhile(lines, ({ text }) => !AFTER_BODY.test(text));
  const content = lines.slice(0, length).filter(({ text }) => text !== '' && !COMMENT.test(text));
  const [first, last] = [content[0], content.at(-1)];
  return first && last && { start: first.start, end: last.end };
}

function countWhile(lines: readonly Line[], test: (line: Line) => boolean): number {
  const index = lines.findIndex((line) => !test(line));
  return index === -1 ? lines.length : index;
}

function declaration(file: SourceFile, line: Line): Statement {
  const [lead = '', name = ''] = VARIABLE.exec(line.text) ?? [];
  const id = identifier(name, { start: line.start + 1, end: line.start + 1 + name.length });
  const init = embeddedString(file, { start: line.start + lead.length, end: line.end }, 'http');
  const declarator = placed(line, { type: 'VariableDeclarator', id, init });
  return placed(line, {
    type: 'VariableDeclaration',
    kind: 'var',
    declarations: [declarator],
  });
}

function fetchCall(file: SourceFile, { range, method, url, headers, body }: Request): Statement {
  const nowhere = { start: range.start, end: range.start };
  const object = (properties: ObjectProperty[]): Expression =>
    placed(range, { type: 'ObjectExpression', properties });
  const property = (key: Expression, value: Expression, at: Range): ObjectProperty =>
    placed(at, { type: 'ObjectProperty', key, value, computed: false, shorthand: false });
  const option = (name: string, value: Expression, at: Range): ObjectProperty =>
    property(identifier(name, nowhere), value, at);
  const text = (at: Range): ReturnType<typeof embeddedString> => embeddedString(file, at, 'http');

  const verb = text(method);
  const fields = headers.map(({ name, value }) =>
    property(text(name), text(value), { start: name.start, end: value.end }),
  );
  const options = object([
    option('method', { ...verb, value: verb.value.toUpperCase() || 'GET' }, method),
    option('headers', object(fields), range),
    ...(body ? [option('body', text(body), body)] : []),
  ]);
  const callee = identifier('fetch', nowhere);
  return statementOf(
    placed(range, { type: 'CallExpression', callee, arguments: [text(url), options] }),
  );
}

function identifier(name: string, range: Range): Identifier {
  return placed(range, { type: 'Identifier', name });
}
