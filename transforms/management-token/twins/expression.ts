import type { NodePath } from '@babel/traverse';
import { calleeValues } from '../../../src/flow/calls.js';
import { calleeRef, childRef, ref, type Ref } from '../../../src/flow/ref.js';
import {
  calleeName,
  child,
  children,
  contains,
  descendants,
  is,
  isCall,
  isCast,
  isFunction,
  isMember,
  operatorOf,
  parentOf,
  receiverOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { isCallable } from '../../../src/flow/values.js';
import { unique } from '../../../src/project/collections.js';
import { carries, idEdges, placesOn, type Route } from '../../../src/trace/routes.js';
import { rewritten, type Replacement } from '../../../src/edit/code/draft.js';
import { meansTheSameAt } from '../../../src/edit/code/reach.js';
import { Refusal, tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { holdsIdToken, routesOf } from '../holdings.js';
import { isRepeatable } from '../repeatable.js';
import { payloadTwin } from './callback.js';
import { functionTwin, replacementsWithin } from './function.js';
import { narrowedLike } from './narrowing.js';
import { memberTwin } from './property.js';
import { sourceTwin } from './source.js';
import { cellTwin, COPIED, dependenciesOf, mirrorDependency } from './state.js';
import { storedTwin } from './storage.js';
import { variableTwin } from './variable.js';

/**
 * The twin of an expression that gives an ID token: one that, in the same place, gives the access
 * token of the same login. Where the app has no variable, property, key or getter for it yet, one
 * is added beside the ID token's, and filled with the twin of whatever fills that.
 */
export function accessTwin(rewrite: Rewrite, at: Ref): string {
  const { path } = at;
  if (!holdsIdToken(rewrite, at)) {
    // A reset, or an access token already: the twin holds the same.
    if (routesOf(rewrite, at).some((route) => carries(route, 'unknown')))
      throw new Refusal('token-origin-unknown', path);
    return sourceOf(path);
  }
  if (isFunction(path)) return functionTwin(rewrite, path);
  const route = rewrite.survey.routes.of(at);
  const twin =
    sourceTwin(rewrite, route) ??
    storedTwin(rewrite, route) ??
    cellTwin(rewrite, at) ??
    payloadTwin(rewrite, route) ??
    expressionTwin(rewrite, route);
  mirrorDependency(rewrite, path, twin);
  return twin;
}

/** The twin of an expression that stays where it is, so that both run. */
export function secondTwin(rewrite: Rewrite, path: NodePath): string {
  if (is(path, 'AssignmentExpression') && operatorOf(path) === '=')
    return secondTwin(rewrite, child(path, 'right'));
  if (!isFunction(path) && !isRepeatable(rewrite.flow, path)) tooComplex(path);
  return accessTwin(rewrite, ref(path));
}

function expressionTwin(rewrite: Rewrite, route: Route): string {
  const { flow } = rewrite;
  const { at, from } = route;
  const { path } = at;
  if (is(path, 'Identifier')) return narrowedLike(rewrite, path, variableTwin(rewrite, path));
  if (isMember(path) && !from.some(({ via }) => via === 'operand'))
    return narrowedLike(rewrite, path, memberTwin(rewrite, at));
  if (isCast(path)) {
    const inner = childRef(at, 'expression');
    return rewritten(path, [[inner.path, accessTwin(rewrite, inner)]]);
  }
  if (isCall(path) && calleeValues(flow, at).some(isCallable)) return callTwin(rewrite, route);
  if (isCall(path) && flow.values(at).some(isCallable)) return wrapperTwin(rewrite, path);
  const parts = idEdges(route).map((edge) => edge.route);
  if (parts.length === 0) tooComplex(path);
  const isInside = parts.every((part) => contains(path, part.at.path));
  const twin = rewritten(
    path,
    isInside ? replacementsWithin(rewrite, path, parts) : namedCallbacks(rewrite, path),
  );
  // The twin of `accessToken || idToken` has no need of a fallback.
  return twin.replace(/^([\w$.]+) (?:\|\||\?\?) \1$/, '$1');
}

/** `useSelector(selectIdToken)`: a library's call gives what a function passed by name returns. */
function namedCallbacks(rewrite: Rewrite, call: NodePath): Replacement[] {
  const callbacks = descendants(call)
    .filter((path) => path.listKey === 'arguments' && (is(path, 'Identifier') || isMember(path)))
    .map((path) => ref(path))
    .filter((given) => rewrite.flow.values(given).some(isCallable) && holdsIdToken(rewrite, given));
  if (callbacks.length === 0) tooComplex(call);
  return callbacks.map((given) => [given.path, accessTwin(rewrite, given)]);
}

/** A getter made from another: by `bind`, `useCallback` or `createSelector`. */
function wrapperTwin(rewrite: Rewrite, call: NodePath): string {
  const receiver = calleeName(call) === 'bind' ? receiverOf(call) : undefined;
  const candidates = receiver
    ? [receiver]
    : [...children(call, 'arguments'), ...dependenciesOf(call)];
  const wrapped = candidates.filter((path) => holdsIdToken(rewrite, ref(path)));
  if (wrapped.length === 0) tooComplex(call);
  rewrite.draft.remember(call.node, COPIED);
  return rewritten(
    call,
    wrapped.map((path) => [path, accessTwin(rewrite, ref(path))]),
  );
}

function callTwin(rewrite: Rewrite, route: Route): string {
  const { at } = route;
  const callee = calleeRef(at);
  const withCallee = (): string => rewritten(at.path, [[callee.path, accessTwin(rewrite, callee)]]);
  const handedIn = tokensHandedIn(route);
  if (handedIn.length === 0)
    return rewrite.draft.firstOf(withCallee, () => inlinedTwin(rewrite, route));
  return rewritten(
    at.path,
    handedIn.map((given): Replacement => [given.path, accessTwin(rewrite, given)]),
  );
}

/** The arguments of a call through which the token reaches its result. */
function tokensHandedIn(route: Route): Ref[] {
  const inArguments = ({ at }: Route): boolean =>
    children(route.at.path, 'arguments').some((given) => contains(given, at.path));
  const entering = placesOn(route)
    .filter((place) => !inArguments(place))
    .flatMap(idEdges)
    .filter(({ via, route: from }) => via !== 'variable' && inArguments(from));
  return unique(
    entering.map((edge) => edge.route.at),
    ({ path }) => path,
  );
}

/** What a getter of one expression returns, written out at the call. */
function inlinedTwin(rewrite: Rewrite, route: Route): string {
  const call = route.at.path;
  const [returned, ...others] = idEdges(route).map((edge) => edge.route.at.path);
  if (!returned || others.length > 0 || !(isCall(returned) || isMember(returned))) tooComplex(call);
  if (!isWholeBody(returned) || !meansTheSameAt(returned, call)) tooComplex(call);
  return secondTwin(rewrite, returned);
}

/** Whether a function does nothing but return this, at once. */
function isWholeBody(returned: NodePath): boolean {
  const body = returned.key === 'body' ? returned : parentOf(parentOf(returned));
  const fn = parentOf(body);
  return fn.isFunction() && fn.node.async !== true && children(body, 'body').length <= 1;
}
