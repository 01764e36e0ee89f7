import type {
  Expression,
  StringLiteral,
  Identifier,
  ObjectProperty,
  Statement,
} from '@babel/types';
import type { SourceFile } from '../types.js';
import { readCurl } from './curl.js';
import { COMMENT, readRequest, REQUEST_LINE, type Request } from './http-request.js';
import { linesOf, type Line } from './lines.js';
import { embeddedString, placed, statementOf } from './nodes.js';
import type { Range } from './types.js';

const VARIABLE = /^@([^\s=]+)\s*=\s*/;
const CURL = /^curl\s/i;

/** Reads an `.http` file as the program that would do the same: variables and calls to `fetch`. */
export function readHttp(file: SourceFile): Statement[] {
  return sectionsOf(file.text).flatMap((lines) => {
    const first = lines.findIndex(({ text }) => REQUEST_LINE.test(text) || CURL.test(text));
    const variables = (first === -1 ? lines : lines.slice(0, first))
      .filter((line) => VARIABLE.test(line.text))
      .map((line) => declaration(file, line));
    const request = first === -1 ? undefined : requestIn(file, lines.slice(first));
    return request ? [...variables, fetchCall(file, request)] : variables;
  });
}

function requestIn(file: SourceFile, [first, ...rest]: readonly Line[]): Request | undefined {
  if (!first || !CURL.test(first.text)) return first && readRequest(first, rest);
  const last = rest.findLast(({ text }) => text !== '' && !COMMENT.test(text)) ?? first;
  return readCurl(file.text, { start: first.start, end: last.end });
}

function sectionsOf(text: string): Line[][] {
  const sections: Line[][] = [[]];
  for (const line of linesOf(text)) {
    if (line.text.startsWith('###')) sections.push([]);
    else sections.at(-1)?.push(line);
  }
  return sections;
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

function fetchCall(file: SourceFile, request: Request): Statement {
  const { range, method, defaultMethod, url, headers, body } = request;
  const nowhere = { start: range.start, end: range.start };
  const object = (properties: ObjectProperty[]): Expression =>
    placed(range, { type: 'ObjectExpression', properties });
  const property = (
    key: Identifier | StringLiteral,
    value: Expression,
    at: Range,
  ): ObjectProperty =>
    placed(at, { type: 'ObjectProperty', key, value, computed: false, shorthand: false });
  const option = (name: string, value: Expression, at: Range): ObjectProperty =>
    property(identifier(name, nowhere), value, at);
  const text = (at: Range): ReturnType<typeof embeddedString> => embeddedString(file, at, 'http');

  const verb = text(method ?? nowhere);
  const fields = headers.map(({ name, value }) =>
    property(text(name), text(value), { start: name.start, end: value.end }),
  );
  const options = object([
    option(
      'method',
      { ...verb, value: verb.value.toUpperCase() || defaultMethod },
      method ?? nowhere,
    ),
    option('headers', object(fields), range),
    ...(body === 'unseen' ? [option('body', identifier('curl data', nowhere), nowhere)] : []),
    ...(typeof body === 'object' ? [option('body', text(body), body)] : []),
  ]);
  const address = url
    .map<Expression>(text)
    .reduce((left, right) =>
      placed(range, { type: 'BinaryExpression', operator: '+', left, right }),
    );
  const callee = identifier('fetch', nowhere);
  return statementOf(
    placed(range, { type: 'CallExpression', callee, arguments: [address, options] }),
  );
}

function identifier(name: string, range: Range): Identifier {
  return placed(range, { type: 'Identifier', name });
}
