import type { NodePath } from '../../../src/ast/path.js';
import {
  calleeName,
  child,
  contains,
  descendants,
  enclosingFunction,
  is,
  isTarget,
  isVariableRead,
  nameOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { tooComplex } from '../../../src/plan/refusal.js';

/** Code that is to run later, in a callback: a request and the statements that prepare it. */
export interface DelayedCode {
  readonly lead: readonly NodePath[];
  /** An expression, whose value the callback returns, or a whole statement. */
  readonly last: NodePath;
}

const LEAVES_THE_FUNCTION = [
  'ReturnStatement',
  'AwaitExpression',
  'YieldExpression',
  'BreakStatement',
  'ContinueStatement',
  'FunctionDeclaration',
] as const;

/** The code from the statement that holds `first` up to `last`, if it can run later unnoticed. */
export function delayedFrom(first: NodePath, last: NodePath): DelayedCode {
  const delayed = { lead: contains(last, first) ? [] : statementsBefore(last, first), last };
  const isTied = ownPaths(delayed).some(
    (path) => nameOf(path) === 'arguments' || is(path, ...LEAVES_THE_FUNCTION),
  );
  const mayWait =
    !isTied && onlyPrepares(delayed) && keepsItsNames(delayed) && !isOvertaken(delayed);
  return mayWait ? delayed : tooComplex(last);
}

export function allPaths({ lead, last }: DelayedCode): NodePath[] {
  return [...lead, last].flatMap((part) => descendants(part));
}

/** Those that run with the delayed code, and not later in a function of their own. */
export function ownPaths(delayed: DelayedCode): NodePath[] {
  const fn = enclosingFunction(delayed.last);
  return allPaths(delayed).filter((path) => enclosingFunction(path) === fn);
}

function statementsBefore(last: NodePath, first: NodePath): NodePath[] {
  const statement = last.getStatementParent();
  const isSibling = statement?.inList && enclosingFunction(statement) === enclosingFunction(last);
  const earlier = isSibling ? statement.getAllPrevSiblings().reverse() : [];
  const index = earlier.findIndex((one) => contains(one, first));
  return index < 0 ? tooComplex(last) : earlier.slice(index);
}

/** Whether each leading statement declares something, or works on what the request reads. */
function onlyPrepares({ lead, last }: DelayedCode): boolean {
  const used = descendants(last).filter(isVariableRead).map(nameOf);
  const isWorkedOn = (path: NodePath): boolean =>
    is(path, 'Identifier') &&
    (path.key === 'object' || isTarget(path)) &&
    used.includes(nameOf(path));
  return lead.every(
    (statement) => is(statement, 'VariableDeclaration') || descendants(statement).some(isWorkedOn),
  );
}

/** Whether the variables that the delayed code fills are read nowhere else. */
function keepsItsNames(delayed: DelayedCode): boolean {
  const inside = new Set(allPaths(delayed));
  return ownPaths(delayed)
    .filter((path) => is(path, 'Identifier') && isTarget(path))
    .every((target) => bindingOf(target)?.referencePaths.every((read) => inside.has(read)));
}

/** Whether what the delayed code reads may have changed by the time that it runs. */
function isOvertaken(delayed: DelayedCode): boolean {
  const { last } = delayed;
  const read = ownPaths(delayed)
    .filter((path) => path.isExpression() && !is(path, 'ThisExpression') && !isTarget(path))
    .map(sourceOf);
  // The browser clears it once the event's listeners have returned.
  const readsEvent = read.some((code) => code.endsWith('.currentTarget'));
  return (
    readsEvent || sharesLoopVariable(last) || runAfter(last).some((path) => changes(path, read))
  );
}

function sharesLoopVariable(path: NodePath): boolean {
  const loop = path.findParent((parent) => parent.isA('Loop'));
  const isOwn = loop !== null && enclosingFunction(loop) === enclosingFunction(path);
  return isOwn && /\bvar\b/.test(sourceOf(loop));
}

function runAfter(last: NodePath): NodePath[] {
  return (last.getStatementParent()?.getAllNextSiblings() ?? [])
    .flatMap((statement) => descendants(statement))
    .filter((path) => enclosingFunction(path) === enclosingFunction(last));
}

/** A handler that is set after the request is still in time. */
function changes(path: NodePath, read: readonly string[]): boolean {
  if (!is(path, 'AssignmentExpression')) return /^(?:reset|clear)/.test(calleeName(path) ?? '');
  const target = sourceOf(child(path, 'left'));
  return !/\.on\w+$/.test(target) && read.some((code) => `${target}.`.startsWith(`${code}.`));
}
