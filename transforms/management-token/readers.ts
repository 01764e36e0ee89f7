import type { NodePath } from '../../src/ast/path.js';
import {
  calleeName,
  child,
  children,
  enclosingFunction,
  is,
  isAsyncFunction,
  isCall,
  isConcatenation,
  isMember,
  isTarget,
  optionalChild,
  parentOf,
  receiverOf,
  sourceOf,
} from '../../src/syntax/nodes.js';
import { idEdges, type Route } from '../../src/trace/routes.js';

/** A value in an object that is written out as an argument, and so has no other reader. */
export function isInlineOption(value: NodePath): boolean {
  const object = parentOf(parentOf(value));
  return (
    is(object, 'ObjectExpression') && (object.listKey === 'arguments' || isInlineOption(object))
  );
}

/** The property of an object pattern that binds a name. */
export function patternPropertyOf(target: NodePath): NodePath | undefined {
  const holder = is(parentOf(target), 'AssignmentPattern') ? parentOf(target) : target;
  return isTarget(target) && holder.key === 'value' ? parentOf(holder) : undefined;
}

export function hasRest(pattern: NodePath): boolean {
  const items = [...children(pattern, 'properties'), ...children(pattern, 'elements')];
  return items.some((item) => is(item, 'RestElement'));
}

/** Whether an expression is evaluated whenever the code around it runs. */
export function isUnconditional(path: NodePath, within: NodePath): boolean {
  if (path === within) return true;
  const parent = parentOf(path);
  const isSkippable =
    /^(?:consequent|alternate|handler)$/.test(String(path.key)) ||
    (path.key === 'right' && is(parent, 'LogicalExpression', 'AssignmentPattern')) ||
    (path.listKey === 'arguments' && is(parent, 'OptionalCallExpression')) ||
    is(parent, 'SwitchCase') ||
    parent.isA('Loop') ||
    (parent.isFunction() && parent !== within);
  return !isSkippable && parent !== path && isUnconditional(parent, within);
}

/** The variable or function that an expression becomes a part of. */
export function holderOf(path: NodePath): NodePath | undefined {
  const parent = parentOf(path);
  if (is(parent, 'VariableDeclarator')) return child(parent, 'id');
  if (is(parent, 'AssignmentExpression')) return rootOf(child(parent, 'left'));
  if (is(parent, 'ReturnStatement') || path.key === 'body') {
    const fn = enclosingFunction(path);
    return (
      fn &&
      (is(fn, 'FunctionDeclaration')
        ? optionalChild(fn, 'id')
        : fn.key === 'init' || fn.key === 'value'
          ? holderOf(fn)
          : undefined)
    );
  }
  if (isCall(parent) && !is(parent, 'NewExpression')) {
    const receiver = receiverOf(parent);
    const isSetter = /^(?:set|append|setRequestHeader)$/.test(calleeName(parent) ?? '');
    if (isSetter && receiver && is(parentOf(parent), 'ExpressionStatement'))
      return rootOf(receiver);
    const isPart =
      path.key === 'callee' ||
      isSetter ||
      /^(?:assign|join|concat)$/.test(calleeName(parent) ?? '');
    return isPart ? holderOf(parent) : undefined;
  }
  return parent.isStatement() || parent.isFunction() || parent === path
    ? undefined
    : holderOf(parent);
}

export const rootOf = (path: NodePath): NodePath =>
  isMember(path) ? rootOf(child(path, 'object')) : path;

/** The trace sees through a promise, but a function of a string does not. */
export function mayBePromise(place: Route, seen = new Set<Route>()): boolean {
  const { path } = place.at;
  const isSettled =
    is(path, 'AwaitExpression', 'YieldExpression') ||
    isConcatenation(path) ||
    isConcatenation(parentOf(path)) ||
    path.listKey === 'params';
  if (isSettled || seen.has(place)) return false;
  seen.add(place);
  if (/^(?:then|Promise|toPromise|pipe)$/.test(calleeName(path) ?? '')) return true;
  return idEdges(place).some(({ via, route }) => {
    if (via === 'storage') return /Async|forage|this\.storage/i.test(sourceOf(path));
    const isAsync = via === 'return' && isAsyncFunction(enclosingFunction(route.at.path));
    return isAsync || (via !== 'library' && via !== 'property' && mayBePromise(route, seen));
  });
}
