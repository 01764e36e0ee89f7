import type { NodePath } from '../../src/ast/path.js';
import { child, is, isShorthand, parentOf, sourceOf } from '../../src/syntax/nodes.js';
import { rewritten, withOwnKey } from '../../src/edit/code/draft.js';
import { declareSibling } from '../../src/edit/code/types.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { renamedKey } from '../../src/edit/code/keys.js';
import type { FieldRead } from '../../src/trace/profile/reads.js';

export function readSub({ flow, draft }: Rewrite, { path, isMixed }: FieldRead): void {
  declareSibling(flow, draft, path, 'sub', false);
  if (isShorthand(path)) {
    const value = child(path, 'value');
    draft.replace(
      is(value, 'AssignmentPattern') ? child(value, 'left') : value,
      withOwnKey('sub: user_id'),
    );
  } else if (isMixed) {
    // The Management API's own answer has a `user_id` and no `sub`.
    const either = `${rewritten(path, [renamedKey(path, 'sub')])} || ${sourceOf(path)}`;
    draft.replace(path, standsAlone(path) ? either : `(${either})`);
  } else {
    draft.replace(...renamedKey(path, 'sub'));
  }
}

/** Whether any expression can go in its place without parentheses. */
function standsAlone(path: NodePath): boolean {
  const holders = [
    'VariableDeclarator',
    'ObjectProperty',
    'ReturnStatement',
    'AssignmentExpression',
    'JSXExpressionContainer',
  ] as const;
  return path.inList || is(parentOf(path), ...holders);
}
