import type { NodePath } from '../ast/path.js';
import { child, is, nameOf, operatorOf, optionalChild, withoutCasts } from './nodes.js';

const OPERATIONS: Record<string, ((left: number, right: number) => number) | undefined> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '**': (left, right) => left ** right,
};

/** The value of arithmetic on numbers and the file's constants. `NaN` for anything else. */
export function numberOf(given: NodePath, within: readonly NodePath[] = []): number {
  const path = withoutCasts(given);
  const valueOf = (part: NodePath | undefined): number =>
    part && !within.includes(part) ? numberOf(part, [...within, part]) : NaN;
  if (path.node.type === 'NumericLiteral') return path.node.value;
  if (is(path, 'BinaryExpression')) {
    const operate = OPERATIONS[operatorOf(path) ?? ''];
    return operate?.(valueOf(child(path, 'left')), valueOf(child(path, 'right'))) ?? NaN;
  }
  if (operatorOf(path) === '-') return -valueOf(child(path, 'argument'));
  const binding = path.scope.getBinding(nameOf(path) ?? '');
  const isPlain = binding?.constant && is(optionalChild(binding.path, 'id'), 'Identifier');
  return isPlain ? valueOf(optionalChild(binding.path, 'init')) : NaN;
}
