import type { NodePath } from '../ast/path.js';
import {
  calleeName,
  child,
  is,
  isCall,
  isCast,
  isMember,
  isVariableRead,
  operatorOf,
  parentOf,
  sourceOf,
} from './nodes.js';

export const isRead = (path: NodePath): boolean =>
  isCall(path) || isMember(path) || isVariableRead(path);

/** Whether all that matters of a value here is that there is one. */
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
