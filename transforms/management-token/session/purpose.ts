import type { NodePath } from '../../../src/ast/path.js';
import {
  definedName,
  enclosingFunction,
  is,
  isFunction,
  optionalChild,
  sourceOf,
} from '../../../src/syntax/nodes.js';

const NAVIGATES =
  /location(?:\.href)? *=[^=]|location\.(?:assign|replace|path|url)\(|redirect|navigate|router\.|history\.|\b(?:next|replace|go|push)\(['"`{]|log_?in|sign_?in|\.(?:show|authorize)\(\)/i;
const SIGNS_OUT = /removeItem|\.clear\(|\bdelete |(?:log|sign)_?out/i;
const RENEWS = /renew|checkSession|refresh/i;
const SETS_HEADER = /Authorization|Bearer|headers?\b/i;
const LEAVES = /\b(?:return|throw)\b/;

/**
 * What a test of the session is for, by the code that it chooses between. One that `routes` picks the
 * user's page. One that `renews` the token, or `serves` to send or remove it, must go on
 * doing so for a session that no longer counts.
 */
export function purposeOf(test: NodePath): 'routes' | 'renews' | 'serves' | undefined {
  const choice = test.findParent((path) => path.isStatement() || is(path, 'ConditionalExpression'));
  if (!choice) return undefined;
  const branches = ['consequent', 'alternate'].flatMap((key) => optionalChild(choice, key) ?? []);
  const own = (branches.length > 0 ? branches : [choice]).map(sourceOf).join('\n');
  const skipped = is(choice, 'IfStatement') && LEAVES.test(own) ? choice.getAllNextSiblings() : [];
  const code = [own, ...skipped.filter((next) => !isFunction(next)).map(sourceOf)].join('\n');

  const fn = enclosingFunction(test);
  const isInSignOut = fn !== undefined && /(?:log|sign)_?out/i.test(definedName(fn));
  const isAbsent = /^!|[^!=]===? *(?:null|undefined)/.test(
    sourceOf(optionalChild(choice, 'test') ?? test),
  );
  // A guard that turns the user away is one whatever the page does after it.
  if (isAbsent && NAVIGATES.test(own) && !isInSignOut) return 'routes';
  if (isInSignOut || SIGNS_OUT.test(isAbsent ? code : sourceOf(branches[0] ?? choice)))
    return 'serves';
  if (NAVIGATES.test(code)) return 'routes';
  if (RENEWS.test(code)) return 'renews';
  return SETS_HEADER.test(code) ? 'serves' : undefined;
}
