import type { NodePath } from '../../../src/ast/path.js';
import type { Flow } from '../../../src/flow/flow.js';
import { isOnlyTested } from '../../../src/syntax/conditions.js';
import {
  descendants,
  is,
  keyOf,
  optionalChild,
  parentOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { quoted } from '../../../src/edit/code/print.js';
import { styleAt } from '../../../src/edit/code/style.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';

/** A config that extends a package's is taken to be strict, as most of those are. */
const STRICT = /"strict(?:NullChecks)?"\s*:\s*true|"extends"\s*:\s*"[^.]/;

/**
 * Under `strictNullChecks`, a test that the ID token is there says nothing of its sibling. The two
 * come and go together, so the sibling gets an assertion wherever the ID token was narrowed.
 */
export function narrowedLike({ flow }: Rewrite, original: NodePath, sibling: string): string {
  return losesNarrowing(flow, original, sourceOf(original), sibling)
    ? asserted(original, sibling)
    : sibling;
}

/** The sibling with a `!`, unless the place of the original takes any value or asserts one already. */
export function asserted(original: NodePath, sibling: string): string {
  const needsNone =
    is(
      parentOf(original),
      'TSNonNullExpression',
      'TSAsExpression',
      'TemplateLiteral',
      'BinaryExpression',
    ) || original.key === 'left';
  return needsNone ? sibling : `${sibling}!`;
}

/** The same for a property of a pattern, which has no room for an assertion but has for a default. */
export function narrowingDefault(
  { flow }: Rewrite,
  property: NodePath,
  { key: siblingKey, isOptional }: { key: string; isOptional: boolean },
): string {
  const init = optionalChild(parentOf(parentOf(property)), 'init');
  const object = init && sourceOf(init);
  const isLost =
    object !== undefined &&
    losesNarrowing(flow, property, `${object}.${keyOf(property)}`, `${object}.${siblingKey}`);
  return isLost || (isOptional && styleAt(property).isTypeScript)
    ? ` = ${quoted('', property)}`
    : '';
}

function losesNarrowing(flow: Flow, at: NodePath, original: string, sibling: string): boolean {
  if (!styleAt(at).isTypeScript) return false;
  const scope = at.getAncestry().findLast((path) => path.isFunction()) ?? at.root;
  const tested = descendants(scope)
    .filter((path) => path.isExpression() && path !== at && isOnlyTested(path))
    .map((path) => withoutOptionals(sourceOf(path)));
  const isTested = (code: string): boolean => tested.includes(withoutOptionals(code));
  return isTested(original) && !isTested(sibling) && isStrict(flow);
}

const withoutOptionals = (code: string): string => code.replaceAll('?.', '.');

function isStrict({ app }: Flow): boolean {
  const configs = app.search('compilerOptions', ['json']);
  return configs.length === 0 || configs.some(({ text }) => STRICT.test(text));
}
