import type { ASTNode } from 'jscodeshift';
import { print } from 'recast';
import type { NodePath } from '../../src/ast/path.js';
import { tight, type Code } from '../../src/edit/code/print.js';
import { styleAt } from '../../src/edit/code/style.js';

/** A node from jscodeshift's builders or templates, printed on one line with the file's quotes. */
export function printNode(node: ASTNode, at: NodePath): Code {
  const quote = styleAt(at).quote === '"' ? 'double' : 'single';
  return tight(print(node, { quote, lineTerminator: '\n', wrapColumn: Infinity }).code);
}
