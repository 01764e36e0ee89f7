import type { NodePath } from '../../../src/ast/path.js';
import { rewritten, type Replacement } from '../../../src/edit/code/draft.js';
import { insertAfter } from '../../../src/edit/code/insert.js';
import { calleeValues } from '../../../src/flow/calls.js';
import { childRef, ref, type Ref } from '../../../src/flow/ref.js';
import { isCallable } from '../../../src/flow/values.js';
import { Refusal, tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import {
  calleeName,
  child,
  children,
  contains,
  enclosingFunction,
  is,
  isCall,
  isCast,
  isFunction,
  isMember,
  operatorOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { carries, idEdges, type Route } from '../../../src/trace/routes.js';
import { isRepeatable } from '../repeatable.js';
import { memberSibling } from './field.js';
import { callSibling } from './getter.js';
import { narrowedLike } from './narrowing.js';
import { repeatedPart, sourceSibling } from './source.js';
import { storedSibling } from './storage.js';
import { variableSibling } from './variable.js';

/**
 * The sibling of an expression that gives an ID token: one that, in the same place and at the same
 * moment, gives the access token of the same login. A key, field or variable may be added beside
 * the ID token's. Parameters, results, props and stores never gain one.
 */
export function siblingOf(rewrite: Rewrite, at: Ref, isBeside = false): string {
  const { path } = at;
  const route = rewrite.survey.routes.of(at);
  // What comes by an unseen way has no sibling, unless it is read as a login's result is.
  if (carries(route, 'unknown') && !route.starts.some(({ kind }) => kind === 'id'))
    throw new Refusal('token-origin-unknown', path);
  // A reset, or an access token already: the sibling holds the same.
  if (!carries(route, 'id')) return sourceOf(path);
  const sibling =
    sourceSibling(rewrite, route, isBeside) ??
    storedSibling(rewrite, route) ??
    expressionSibling(rewrite, route, isBeside);
  addDependency(rewrite, path, sibling);
  return sibling;
}

/** The sibling of an expression that stays where it is, so that both run. */
export function siblingBeside(rewrite: Rewrite, path: NodePath): string {
  if (is(path, 'AssignmentExpression') && operatorOf(path) === '=')
    return siblingBeside(rewrite, child(path, 'right'));
  const repeated = repeatedPart(rewrite.survey.routes.of(ref(path)));
  if (!isRepeatable(rewrite.flow, repeated)) tooComplex(path);
  return siblingOf(rewrite, ref(path), true);
}

function expressionSibling(rewrite: Rewrite, route: Route, isBeside: boolean): string {
  const { at, from } = route;
  const { path } = at;
  if (is(path, 'Identifier')) return narrowedLike(rewrite, path, variableSibling(rewrite, path));
  if (isMember(path) && !from.some(({ via }) => via === 'operand'))
    return memberSibling(rewrite, at);
  if (isCast(path)) {
    const inner = childRef(at, 'expression');
    return rewritten(path, [[inner.path, siblingOf(rewrite, inner, isBeside)]]);
  }
  if (isCall(path) && calleeValues(rewrite.flow, at).some(isCallable))
    return callSibling(rewrite, route);

  const parts = idEdges(route).map((edge) => edge.route.at);
  const isOperand = (part: Ref): boolean =>
    part.path !== path &&
    contains(path, part.path) &&
    enclosingFunction(part.path) === enclosingFunction(path);
  // A library's call may keep state of its own, as a hook or a store does.
  const isPlain = !isCall(path) || PASSES_VALUE.test(calleeName(path) ?? '');
  if (parts.length === 0 || !isPlain || !parts.every(isOperand) || is(path, 'AssignmentExpression'))
    tooComplex(path);
  const sibling = rewritten(
    path,
    parts.map((part): Replacement => [part.path, siblingOf(rewrite, part, isBeside)]),
  );
  // The sibling of `accessToken || idToken` has no need of a fallback.
  return sibling.replace(/^([\w$.]+) (?:\|\||\?\?) \1$/, '$1');
}

const PASSES_VALUE =
  /^(?:parse|stringify|String|toString|trim|join|concat|replace|format|resolve|(?:de|en)codeURI\w*)$/;

/** A React hook that reads the sibling depends on it as it does on the ID token. */
function addDependency({ draft }: Rewrite, read: NodePath, sibling: string): void {
  const dependency = sibling.replace(/!$/, '');
  for (const call of read.getAncestry()) {
    const [callback, list] = children(call, 'arguments');
    const isHook = /^use[A-Z]/.test(calleeName(call) ?? '') && callback && isFunction(callback);
    const listed = isHook && list ? children(list, 'elements') : [];
    const original = listed.find((one) => sourceOf(one) === sourceOf(read));
    if (original && !listed.map(sourceOf).includes(dependency))
      insertAfter(draft, original, dependency);
  }
}
