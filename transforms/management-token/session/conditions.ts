import type { NodePath } from '../../../src/ast/path.js';
import type { Draft } from '../../../src/edit/code/draft.js';
import { indentAt, newlineAt, styleAt, textAround } from '../../../src/edit/code/style.js';
import { lineStart } from '../../../src/project/position.js';
import { endOf, is, operatorOf, parentOf, startOf } from '../../../src/syntax/nodes.js';

const USUAL_WIDTH = 80;

/** Makes `condition` into `condition && term`, on a new line if it would be the file's longest. */
export function extendCondition(
  draft: Draft,
  condition: NodePath,
  operator: '&&' | '||',
  ...terms: string[]
): void {
  const parent = parentOf(condition);
  const isOperand =
    is(parent, 'UnaryExpression', 'BinaryExpression', 'LogicalExpression', 'TSAsExpression') ||
    condition.key === 'object';
  const needsParentheses =
    isOperand && operatorOf(parent) !== operator && !condition.node.extra?.parenthesized;

  const text = textAround(condition);
  const end = endOf(condition);
  const width = Math.max(USUAL_WIDTH, ...text.split(/\r\n?|\n/).map(({ length }) => length));
  const fits = end - lineStart(text, end) + ` ${operator} ${terms.join(' || ')});`.length <= width;
  const gap = fits ? ' ' : newlineAt(condition) + indentAt(condition) + styleAt(condition).indent;
  const added = terms.map((term) => ` ${operator}${gap}${term}`).join('');
  if (needsParentheses) draft.insert(condition, startOf(condition), '(');
  draft.insert(condition, end, needsParentheses ? `${added})` : added);
}
