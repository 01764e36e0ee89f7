import type { NodePath } from '@babel/traverse';
import {
  calleeName,
  endOf,
  optionalChild,
  parentOf,
  sourceOf,
  startOf,
} from '../../syntax/nodes.js';
import type { Draft } from './draft.js';
import { endOfLine, itemEnd } from './lists.js';
import { indentAt, newlineAt, styleAt, textAround } from './style.js';

/** A statement to put beside another, without its semicolon. */
export interface Addition {
  readonly text: string;
  readonly goesFirst: boolean;
}

const IGNORES_CALLBACK_RESULT =
  /^(?:parseHash|checkSession|renewAuth|getUserInfo|userInfo|on|subscribe|forEach)$/;

const isResultIgnored = (fn: NodePath): boolean =>
  IGNORES_CALLBACK_RESULT.test(calleeName(parentOf(fn)) ?? '');

/** Turns `() => body` into a block that also runs the addition. */
export function wrapArrowBody(
  draft: Draft,
  body: NodePath,
  addition: Addition,
  isReturned: boolean,
): void {
  const { semicolon } = styleAt(body);
  const [opening, closing] = braces(body, addition, semicolon);
  const arrowEnd = textAround(body).lastIndexOf('=>', startOf(body)) + '=>'.length;
  draft.edit(
    body,
    arrowEnd,
    startOf(body),
    opening + (isReturned && !isResultIgnored(parentOf(body)) ? 'return ' : ''),
  );
  draft.edit(body, endOf(body), itemEnd(body), semicolon + closing);
}

/** Turns the lone statement of an `if`, an `else` or a loop into a block that also runs the addition. */
export function wrapBranch(draft: Draft, statement: NodePath, addition: Addition): void {
  const text = textAround(statement);
  const [opening, closing] = braces(
    statement,
    addition,
    sourceOf(statement).endsWith(';') ? ';' : '',
  );
  const headEnd = text.slice(0, startOf(statement)).trimEnd().length;
  draft.edit(statement, headEnd, startOf(statement), opening);

  const end = endOfLine(text, endOf(statement)) ?? endOf(statement);
  const hasElse = statement.key === 'consequent' && optionalChild(parentOf(statement), 'alternate');
  const gap = hasElse ? /^\s+(?=else)/.exec(text.slice(end))?.[0] : undefined;
  draft.edit(statement, end, end + (gap?.length ?? 0), closing + (gap ? ' ' : ''));
}

/** What goes in front of some code and behind it. The code's own lines are not indented anew. */
function braces(
  code: NodePath,
  { text, goesFirst }: Addition,
  semicolon: string,
): [string, string] {
  const outer = newlineAt(code) + indentAt(parentOf(code));
  const inner = outer + styleAt(code).indent;
  const added = inner + text + semicolon;
  return goesFirst ? [` {${added}${inner}`, `${outer}}`] : [` {${inner}`, `${added}${outer}}`];
}
