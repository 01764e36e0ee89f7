import type { NodePath } from '@babel/traverse';
import {
  calleeName,
  child,
  descendants,
  enclosingFunction,
  endOf,
  is,
  isTarget,
  isVariableRead,
  nameOf,
  sourceOf,
  startOf,
} from '../../../flow/syntax.js';
import { bindingOf } from '../../../flow/variables.js';
import type { Draft } from '../../code/draft.js';
import { indentAt, newlineAt, styleAt, textAround } from '../../code/style.js';
import { tooComplex } from '../../refusal.js';

/** Code that is to run later, in a callback: a request and the statements that prepare it. */
export interface Stretch {
  readonly lead: readonly NodePath[];
  /** An expression, whose value the callback returns, or a whole statement. */
  readonly last: NodePath;
}

/** The code before and after a callback. */
export interface Wrapper {
  readonly head: string;
  readonly tail: string;
}

export const thenWrapper = (promise: string): Wrapper => ({ head: `${promise}.then(`, tail: ')' });

const LEAVES_THE_FUNCTION = [
  'ReturnStatement',
  'AwaitExpression',
  'YieldExpression',
  'BreakStatement',
  'ContinueStatement',
  'FunctionDeclaration',
] as const;

/** The stretch from the statement that holds `first` up to `last`, if it can run later unnoticed. */
export function stretchFrom(first: NodePath, last: NodePath): Stretch {
  const isInside = startOf(last) <= startOf(first) && endOf(first) <= endOf(last);
  const stretch = { lead: isInside ? [] : statementsBefore(last, first), last };
  const paths = [...stretch.lead, last].flatMap((part) => descendants(part));
  const fn = enclosingFunction(last);
  const isOwn = (path: NodePath): boolean => enclosingFunction(path) === fn;
  const isTied = paths.some(
    (path) => nameOf(path) === 'arguments' || (is(path, ...LEAVES_THE_FUNCTION) && isOwn(path)),
  );
  const mayWait =
    !isTied && onlyPrepares(stretch) && keepsItsNames(paths) && !isOvertaken(stretch, paths);
  return mayWait ? stretch : tooComplex(last);
}

function statementsBefore(last: NodePath, first: NodePath): NodePath[] {
  const statement = last.getStatementParent();
  const isSibling = statement?.inList && enclosingFunction(statement) === enclosingFunction(last);
  const earlier = isSibling ? statement.getAllPrevSiblings().reverse() : [];
  const index = earlier.findIndex((one) => descendants(one).includes(first));
  return index < 0 ? tooComplex(last) : earlier.slice(index);
}

const namesReadIn = (path: NodePath): (string | undefined)[] =>
  descendants(path).filter(isVariableRead).map(nameOf);

/** Whether each leading statement declares something, or works on what the request reads. */
function onlyPrepares({ lead, last }: Stretch): boolean {
  const used = namesReadIn(last);
  const worksOnRequest = (statement: NodePath): boolean =>
    descendants(statement).some(
      (path) =>
        (path.key === 'object' || isTarget(path)) &&
        is(path, 'Identifier') &&
        used.includes(nameOf(path)),
    );
  return lead.every(
    (statement) => is(statement, 'VariableDeclaration') || worksOnRequest(statement),
  );
}

/** Whether the variables that the stretch fills are read nowhere else. */
function keepsItsNames(paths: readonly NodePath[]): boolean {
  const inside = new Set(paths);
  const fn = paths[0] && enclosingFunction(paths[0]);
  return paths
    .filter((path) => is(path, 'Identifier') && isTarget(path) && enclosingFunction(path) === fn)
    .every((target) => bindingOf(target)?.referencePaths.every((read) => inside.has(read)));
}

/** Whether what the stretch reads may have changed by the time that it runs. */
function isOvertaken({ last }: Stretch, paths: readonly NodePath[]): boolean {
  const fn = enclosingFunction(last);
  const own = paths.filter((path) => enclosingFunction(path) === fn);
  const read = own.filter((path) => path.isExpression() && !isTarget(path)).map(sourceOf);
  const isRead = (target: string): boolean =>
    read.some((code) => code === target || (target.startsWith(`${code}.`) && code !== 'this'));
  const later = (last.getStatementParent()?.getAllNextSiblings() ?? [])
    .flatMap((statement) => descendants(statement))
    .filter((path) => enclosingFunction(path) === fn);
  const changes = (path: NodePath): boolean =>
    is(path, 'AssignmentExpression')
      ? !/\.on\w+$/.test(sourceOf(child(path, 'left'))) && isRead(sourceOf(child(path, 'left')))
      : /^(?:reset|clear)/.test(calleeName(path) ?? '');
  const loop = last.findParent((path) => path.isLoop());
  const sharesLoopVariable =
    loop !== null && enclosingFunction(loop) === fn && /\bvar\b/.test(sourceOf(loop));
  // The browser clears it once the event's listeners have returned.
  const readsEvent = read.some((code) => code.endsWith('.currentTarget'));
  return sharesLoopVariable || readsEvent || later.some(changes);
}

/** Moves the stretch into a callback of one parameter. */
export function postpone(
  draft: Draft,
  stretch: Stretch,
  { head, tail }: Wrapper,
  parameter: string,
): void {
  const { lead, last } = stretch;
  const [first = last] = lead;
  const { isModern, indent, semicolon } = styleAt(last);
  const margin = newlineAt(first) + indentAt(first);
  const usesThis = [...lead, last].some((part) =>
    descendants(part).some(
      (path) => is(path, 'ThisExpression') && enclosingFunction(path) === enclosingFunction(last),
    ),
  );
  const opening = `${head}${isModern ? `(${parameter}) =>` : `function (${parameter})`} {${margin}${indent}`;
  const closing = `${margin}}${usesThis && !isModern ? '.bind(this)' : ''}${tail}`;

  if (last.isStatement()) {
    draft.insert(first, startOf(first), opening);
    draft.insert(last, endOf(last), closing + semicolon);
  } else {
    openBeforeExpression(draft, stretch, opening);
    draft.insert(last, endOf(last), semicolon + closing);
  }
  indentLines(draft, stretch);
}

/** What stands before the request in its statement, such as `return`, goes before the whole stretch. */
function openBeforeExpression(
  draft: Draft,
  { lead: [first], last }: Stretch,
  opening: string,
): void {
  if (!first) return draft.insert(last, startOf(last), `${opening}return `);
  const start = startOf(last.getStatementParent() ?? last);
  const prefix = textAround(last).slice(start, startOf(last));
  if (!/^(?:[\w$.\s]|=(?!>))*$/.test(prefix)) tooComplex(last);
  draft.insert(first, startOf(first), prefix + opening);
  draft.edit(last, start, startOf(last), 'return ');
}

/** Lines that begin inside a string belong to its value, and stay as they are. */
function indentLines(draft: Draft, { lead, last }: Stretch): void {
  const start = startOf(lead[0] ?? last);
  const strings = [...lead, last]
    .flatMap((part) => descendants(part))
    .filter((path) => is(path, 'TemplateLiteral', 'StringLiteral'));
  for (const { index } of textAround(last)
    .slice(start, endOf(last))
    .matchAll(/\n(?![\r\n])/g)) {
    const offset = start + index + 1;
    const isInString = strings.some((path) => startOf(path) < offset && offset < endOf(path));
    if (!isInString) draft.insert(last, offset, styleAt(last).indent);
  }
}
