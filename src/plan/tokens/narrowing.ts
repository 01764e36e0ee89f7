import type { NodePath } from '@babel/traverse';
import { descendants, sourceOf } from '../../flow/syntax.js';
import { styleAt } from '../code/style.js';
import type { Rewrite } from './context.js';
import { isOnlyTested } from './exclusive.js';

/**
 * Under `strictNullChecks`, a test that the ID token is there says nothing of its twin. The two
 * come and go together, so the twin gets an assertion wherever the ID token was narrowed.
 */
export function narrowedLike({ flow }: Rewrite, original: NodePath, twin: string): string {
  if (
    !styleAt(original).isTypeScript ||
    original.key === 'callee' ||
    original.parentPath?.isTSNonNullExpression()
  )
    return twin;
  const scope =
    original.getAncestry().findLast((path) => path.isFunction()) ??
    original.scope.getProgramParent().path;
  const withoutOptionals = (code: string): string => code.replaceAll('?.', '.');
  const tested = descendants(scope)
    .filter((path) => path.isExpression() && path !== original && isOnlyTested(path))
    .map((path) => withoutOptionals(sourceOf(path)));
  const isNarrowed =
    tested.includes(withoutOptionals(sourceOf(original))) &&
    !tested.includes(withoutOptionals(twin));
  const configs = isNarrowed ? flow.app.search('compilerOptions', ['json']) : [];
  const isStrict =
    configs.length === 0 ||
    configs.some(({ text }) =>
      /"strict(?:NullChecks)?"\s*:\s*true|"extends"\s*:\s*"[^.]/.test(text),
    );
  return isNarrowed && isStrict ? `${twin}!` : twin;
}
