import { BEFORE_SEND } from '../../src/http/hooks.js';
import {
  calleeName,
  enclosingFunction,
  isConcatenation,
  parentOf,
} from '../../src/syntax/nodes.js';
import type { InterceptorHook } from '../../src/http/types.js';
import { carries, type Route } from '../../src/trace/routes.js';
import type { Delivery } from '../../src/trace/survey.js';
import type { Case } from '../../src/plan/assess.js';

/** One ID token on its way into one call that is to get the access token. */
export interface Job extends Delivery {
  readonly owner: Case;
}

/** The token itself, inside `'Bearer ' + token`. */
export function tokenOperand(route: Route): Route {
  const earlier = isConcatenation(route.at.path) ? onlyOrigin(route)?.route : undefined;
  return earlier ? tokenOperand(earlier) : route;
}

/** The step that brings the ID token to a place, if there is but one. */
export function onlyOrigin({ from }: Route): Route['from'][number] | undefined {
  const [only, ...others] = from.filter(({ route }) => carries(route, 'id'));
  return others.length === 0 ? only : undefined;
}

/** The `beforeSend` of a jQuery call that sets the token, as the interceptor of one request that it is. */
export function beforeSendOf({ owner, token, hook }: Job): InterceptorHook | undefined {
  const fn = enclosingFunction(token.path);
  const isSetByCallback =
    owner.call.request?.client.family === BEFORE_SEND.family &&
    calleeName(parentOf(token.path)) === 'setRequestHeader';
  return !hook && fn && isSetByCallback
    ? { kind: 'interceptor', fn, interceptor: BEFORE_SEND }
    : undefined;
}
