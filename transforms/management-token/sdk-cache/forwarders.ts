import type { NodePath } from '../../../src/ast/path.js';
import type { Flow } from '../../../src/flow/flow.js';
import { ref } from '../../../src/flow/ref.js';
import {
  calleeName,
  child,
  children,
  entryOf,
  is,
  keyOf,
  optionalChild,
  parentOf,
  receiverOf,
  returnedExpressions,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { scriptOf } from '../../../src/project/script.js';
import { rewritten } from '../../../src/edit/code/draft.js';
import { insertAfter } from '../../../src/edit/code/insert.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { renamedKey } from '../../../src/edit/code/keys.js';

/*
 * Auth0's quickstarts wrap the SDK in an object whose members hand each call on, as in
 * `getIdTokenClaims: (...p) => client.getIdTokenClaims(...p)`.
 */

/** The member of such an object that a callee is. */
export function forwarderAt(flow: Flow, callee: NodePath): NodePath | undefined {
  const [fn, ...others] =
    callee.key === 'callee'
      ? flow.values(ref(callee)).filter(({ kind }) => kind !== 'primitive')
      : [];
  const member = fn?.kind === 'function' && others.length === 0 ? entryOf(fn.at.path) : undefined;
  return member && is(parentOf(member), 'ObjectExpression') && forwardedCall(member)
    ? member
    : undefined;
}

/** Makes sure that the object of a forwarder hands on another method too. */
export function forwardToo(
  { draft }: Rewrite,
  forwarder: NodePath,
  method: string,
  needsOptions: boolean,
): void {
  const existing = children(parentOf(forwarder), 'properties').find(
    (member) => keyOf(member) === method,
  );
  const model = existing ?? forwarder;
  const call = forwardedCall(model) ?? tooComplex(model);
  if (needsOptions && children(call, 'arguments').length === 0) tooComplex(model);
  if (existing) return;
  // Its types would be the claims', where the copy has a token's.
  if (scriptOf(forwarder).isTypeScript) tooComplex(forwarder);
  const renames = [forwarder, child(call, 'callee')].map((keyed) => renamedKey(keyed, method));
  insertAfter(draft, forwarder, rewritten(forwarder, renames));
}

/** The call of the same name that is all a member returns, if it gets the member's own arguments. */
function forwardedCall(member: NodePath): NodePath | undefined {
  const fn = optionalChild(member, 'value') ?? member;
  const [returned, ...others] = fn.isFunction() ? returnedExpressions(fn) : [];
  const call = returned && is(returned, 'AwaitExpression') ? child(returned, 'argument') : returned;
  if (!call || others.length > 0 || calleeName(call) !== keyOf(member) || !receiverOf(call))
    return undefined;
  const spelled = (owner: NodePath, list: string): string =>
    children(owner, list).map(sourceOf).join();
  return spelled(fn, 'params') === spelled(call, 'arguments') ? call : undefined;
}
