import type { NodePath } from '@babel/traverse';
import { calleeValues } from '../../flow/calls.js';
import { childRef, ref, type Ref } from '../../flow/ref.js';
import {
  child,
  children,
  contains,
  descendants,
  is,
  isCall,
  isFunction,
  isMember,
  nameOf,
  returnedExpressions,
  sourceOf,
  unique,
} from '../../flow/syntax.js';
import { isCallable } from '../../flow/values.js';
import { bindingOf } from '../../flow/variables.js';
import { carries, placesOn, type Route } from '../../trace/routes.js';
import { rewritten, type Replacement } from '../code/draft.js';
import { meansTheSameAt } from '../code/reach.js';
import { Refusal, tooComplex } from '../refusal.js';
import { holdsIdToken, routesOf, type Rewrite } from './context.js';
import { replacementsAlong } from './frontier.js';
import { narrowedLike } from './narrowing.js';
import { memberTwin } from './property-twin.js';
import { isRepeatable } from './repeatable.js';
import { sourceTwin } from './source-twin.js';
import { storedTwin } from './storage-twin.js';
import { variableTwin } from './variable-twin.js';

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
  const direct = sourceTwin(rewrite, route) ?? storedTwin(rewrite, route);
  if (direct !== undefined) return direct;
  if (is(path, 'Identifier')) return narrowedLike(rewrite, path, variableTwin(rewrite, path));
  if (isMember(path) && !route.from.some(({ via }) => via === 'operand'))
    return narrowedLike(rewrite, path, memberTwin(rewrite, at));
  if (isCall(path) && calleeValues(rewrite.flow, at).some(isCallable))
    return callTwin(rewrite, route);
  if (isCall(path) && route.from.length === 0) return boundTwin(rewrite, at);
  return rewritten(
    path,
    replacementsWithin(
      rewrite,
      path,
      route.from.map((edge) => edge.route),
    ),
  );
}

/** The twin of an expression that stays where it is, so that both run. */
export function secondTwin(rewrite: Rewrite, path: NodePath): string {
  if (!isRepeatable(rewrite.flow, path)) tooComplex(path);
  return accessTwin(rewrite, ref(path));
}

/** `getToken.bind(this)` */
function boundTwin(rewrite: Rewrite, { path }: Ref): string {
  const callee = child(path, 'callee');
  const fn =
    isMember(callee) && nameOf(child(callee, 'property')) === 'bind'
      ? child(callee, 'object')
      : tooComplex(path);
  return rewritten(path, [[fn, accessTwin(rewrite, ref(fn))]]);
}

/** What to replace in a copy of `container`, whose own variables belong to the copy. */
function replacementsWithin(
  rewrite: Rewrite,
  container: NodePath,
  routes: readonly Route[],
): Replacement[] {
  const isInside = ({ at }: Route): boolean =>
    at.path !== container && contains(container, at.path);
  const carrying = routes.filter((route) => carries(route, 'id'));
  if (!carrying.every(isInside)) tooComplex(container);
  return replacementsAlong(rewrite, carrying, ({ at, from }) => {
    const binding = bindingOf(at.path);
    const isLocal = binding !== undefined && contains(container, binding.path);
    return isLocal && from.every(({ route }) => isInside(route) || !carries(route, 'id'));
  });
}

/** A copy of a getter that returns the access token, under another name if it has one. */
export function functionTwin(rewrite: Rewrite, fn: NodePath, name?: Replacement): string {
  const returned = returnedExpressions(fn).map((path) => rewrite.survey.routes.of(ref(path)));
  const isFedByCallers = returned
    .flatMap(placesOn)
    .some(
      ({ at }) =>
        at.path.listKey === 'params' &&
        at.path.parentPath === fn &&
        carries(rewrite.survey.routes.of(at), 'id'),
    );
  if (
    !isRepeatable(rewrite.flow, child(fn, 'body')) ||
    (isFedByCallers && children(fn, 'params').length > 0)
  )
    tooComplex(fn);
  return rewritten(fn, [...replacementsWithin(rewrite, fn, returned), ...(name ? [name] : [])]);
}

function callTwin(rewrite: Rewrite, route: Route): string {
  const { path } = route.at;
  const args = children(path, 'arguments');
  const handedIn = unique(
    placesOn(route).filter((place) => args.includes(place.at.path) && carries(place, 'id')),
    ({ at }) => at.path,
  );
  if (handedIn.length > 0)
    return rewritten(
      path,
      handedIn.map(({ at }) => [at.path, accessTwin(rewrite, at)]),
    );
  return rewrite.draft.firstOf(
    () =>
      rewritten(path, [[child(path, 'callee'), accessTwin(rewrite, childRef(route.at, 'callee'))]]),
    () => inlinedTwin(rewrite, route),
  );
}

/** What a getter of one expression returns, written out at the call. */
function inlinedTwin(rewrite: Rewrite, { at, from }: Route): string {
  const [only, ...others] = from
    .filter(({ route }) => carries(route, 'id'))
    .map(({ route }) => route.at.path);
  const isAsync = only?.getFunctionParent()?.node.async === true;
  const isPlain =
    only &&
    !isAsync &&
    others.length === 0 &&
    !descendants(only).some((path) => is(path, 'AwaitExpression'));
  if (!isPlain || !meansTheSameAt(only, at.path) || !(isCall(only) || isMember(only)))
    return tooComplex(at.path);
  return secondTwin(rewrite, only);
}
