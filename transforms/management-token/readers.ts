import type { NodePath } from '@babel/traverse';
import {
  calleeName,
  child,
  children,
  is,
  isCast,
  isTarget,
  operatorOf,
  parentOf,
  sourceOf,
} from '../../src/syntax/nodes.js';

/** Only whether there is a token matters here, and the two tokens come and go together. */
export function isOnlyTested(path: NodePath): boolean {
  const parent = parentOf(path);
  const operator = operatorOf(parent) ?? '';
  if (path.key === 'test' || /^(?:!|typeof)$/.test(operator) || calleeName(parent) === 'Boolean')
    return true;
  if (/^[!=]==?$/.test(operator)) {
    const other = child(parent, path.key === 'left' ? 'right' : 'left');
    return /^(?:null|undefined|''|"")$/.test(sourceOf(other));
  }
  if (operator === '&&' && path.key === 'left') return true;
  if (is(parent, 'LogicalExpression') || isCast(parent)) return isOnlyTested(parent);
  // A React hook's dependencies.
  return (
    parent.key === 1 &&
    is(parent, 'ArrayExpression') &&
    /^use[A-Z]/.test(calleeName(parentOf(parent)) ?? '')
  );
}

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
