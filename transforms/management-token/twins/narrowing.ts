import type { NodePath } from '@babel/traverse';
import type { Flow } from '../../../src/flow/flow.js';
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
import { isOnlyTested } from '../readers.js';

/** A config that extends a package's is taken to be strict, as most of those are. */
const STRICT = /"strict(?:NullChecks)?"\s*:\s*true|"extends"\s*:\s*"[^.]/;

/**
 * Under `strictNullChecks`, a test that the ID token is there says nothing of its twin. The two
 * come and go together, so the twin gets an assertion wherever the ID token was narrowed.
 */
export function narrowedLike({ flow }: Rewrite, original: NodePath, twin: string): string {
  const needsNone =
    original.key === 'callee' ||
    is(parentOf(original), 'TSNonNullExpression', 'TSAsExpression', 'TemplateLiteral');
  return !needsNone && losesNarrowing(flow, original, sourceOf(original), twin) ? `${twin}!` : twin;
}

/** The same for a property of a pattern, which has no room for an assertion but has for a default. */
export function narrowingDefault({ flow }: Rewrite, property: NodePath, twinKey: string): string {
  const init = optionalChild(parentOf(parentOf(property)), 'init');
  const object = init && sourceOf(init);
  const isLost =
    object !== undefined &&
    losesNarrowing(flow, property, `${object}.${keyOf(property)}`, `${object}.${twinKey}`);
  return isLost ? ` = ${quoted('', property)}` : '';
}

function losesNarrowing(flow: Flow, at: NodePath, original: string, twin: string): boolean {
  if (!styleAt(at).isTypeScript) return false;
  const scope =
    at.getAncestry().findLast((path) => path.isFunction()) ?? at.scope.getProgramParent().path;
  const tested = descendants(scope)
    .filter((path) => path.isExpression() && path !== at && isOnlyTested(path))
    .map((path) => withoutOptionals(sourceOf(path)));
  const isTested = (code: string): boolean => tested.includes(withoutOptionals(code));
  return isTested(original) && !isTested(twin) && isStrict(flow);
}

const withoutOptionals = (code: string): string => code.replaceAll('?.', '.');

function isStrict({ app }: Flow): boolean {
  const configs = app.search('compilerOptions', ['json']);
  return configs.length === 0 || configs.some(({ text }) => STRICT.test(text));
}
