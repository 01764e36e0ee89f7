import { endOf, is, startOf } from '../../../src/syntax/nodes.js';
import type { Draft } from '../../../src/edit/code/draft.js';
import { indentAt, newlineAt, styleAt, textAround } from '../../../src/edit/code/style.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import { allPaths, ownPaths, type DelayedCode } from './delayed-code.js';

/** What may be put before a request: `return`, `await`, or a plain declaration or assignment. */
const MOVABLE_PREFIX = /^(?:[\w$.\s]|=(?!>))*$/;

/** The code before and after a callback. */
export interface Wrapper {
  readonly head: string;
  readonly tail: string;
}

export const thenWrapper = (promise: string): Wrapper => ({ head: `${promise}.then(`, tail: ')' });

/** Moves the delayed code into a callback of one parameter. */
export function postpone(
  draft: Draft,
  delayed: DelayedCode,
  { head, tail }: Wrapper,
  parameter: string,
): void {
  const { lead, last } = delayed;
  const [first = last] = lead;
  const { isModern, indent, semicolon } = styleAt(last);
  const margin = newlineAt(first) + indentAt(first);
  const usesThis = ownPaths(delayed).some((path) => is(path, 'ThisExpression'));
  const signature = isModern ? `(${parameter}) =>` : `function (${parameter})`;
  const opening = `${head}${signature} {${margin}${indent}`;
  const closing = `${margin}}${usesThis && !isModern ? '.bind(this)' : ''}${tail}`;

  if (last.isStatement()) {
    draft.insert(first, startOf(first), opening);
    draft.insert(last, endOf(last), closing + semicolon);
  } else {
    openBeforeExpression(draft, delayed, opening);
    draft.insert(last, endOf(last), semicolon + closing);
  }
  indentLines(draft, delayed);
}

/** What stands before the request in its statement, such as `return`, goes before the delayed code. */
function openBeforeExpression(
  draft: Draft,
  { lead: [first], last }: DelayedCode,
  opening: string,
): void {
  if (!first) return draft.insert(last, startOf(last), `${opening}return `);
  const start = startOf(last.getStatementParent() ?? last);
  const prefix = textAround(last).slice(start, startOf(last));
  if (!MOVABLE_PREFIX.test(prefix)) tooComplex(last);
  draft.insert(first, startOf(first), prefix + opening);
  draft.edit(last, start, startOf(last), 'return ');
}

/** Lines that begin inside a string belong to its value, and stay as they are. */
function indentLines(draft: Draft, delayed: DelayedCode): void {
  const { lead, last } = delayed;
  const start = startOf(lead[0] ?? last);
  const text = textAround(last).slice(start, endOf(last));
  const strings = allPaths(delayed).filter((path) => is(path, 'TemplateLiteral', 'StringLiteral'));
  for (const { index } of text.matchAll(/\n(?![\r\n])/g)) {
    const offset = start + index + 1;
    const isInString = strings.some((path) => startOf(path) < offset && offset < endOf(path));
    if (!isInString) draft.insert(last, offset, styleAt(last).indent);
  }
}
