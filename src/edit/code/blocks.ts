import type { NodePath } from '../../ast/path.js';
import { tooComplex } from '../../plan/refusal.js';
import type { Range } from '../../project/parse/types.js';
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
  const arrowEnd = textAround(body).lastIndexOf('=>', startOf(body)) + '=>'.length;
  const keyword = isReturned && !isResultIgnored(parentOf(body)) ? 'return ' : '';
  draft.edit(body, endOf(body), itemEnd(body), semicolon);
  enclose(draft, body, { start: arrowEnd, end: itemEnd(body) }, addition, semicolon, keyword);
}

/** Turns the lone statement of an `if`, an `else` or a loop into a block that also runs the addition. */
export function wrapBranch(draft: Draft, statement: NodePath, addition: Addition): void {
  const text = textAround(statement);
  const start = text.slice(0, startOf(statement)).trimEnd().length;
  const end = endOfLine(text, endOf(statement)) ?? endOf(statement);
  enclose(draft, statement, { start, end }, addition, sourceOf(statement).endsWith(';') ? ';' : '');

  const hasElse = statement.key === 'consequent' && optionalChild(parentOf(statement), 'alternate');
  const gap = hasElse ? /^\s+(?=else)/.exec(text.slice(end))?.[0] : undefined;
  if (gap) draft.edit(statement, end, end + gap.length, ' ');
}

/**
 * Puts braces at both ends of a range around `code`, whose own lines are not indented anew. A second
 * addition repeats the edits of the first, which the draft takes once.
 */
function enclose(
  draft: Draft,
  code: NodePath,
  { start, end }: Range,
  { text, goesFirst }: Addition,
  semicolon: string,
  keyword = '',
): void {
  const outer = newlineAt(code) + indentAt(parentOf(code));
  const inner = outer + styleAt(code).indent;
  // With no space in front of the code, a second addition would land behind the keyword.
  const opening = `block around ${code.id}`;
  if (start === startOf(code) && draft.recall(opening)) tooComplex(code);
  draft.insert(code, start, draft.remember(opening, ' {'));
  draft.insert(code, goesFirst ? start : end, inner + text + semicolon);
  draft.edit(code, start, startOf(code), inner + keyword);
  draft.close(code, end, `${outer}}`);
}
