import { bindingOf } from '../../src/flow/variables.js';
import { BEFORE_SEND, SUPERAGENT_PLUGIN } from '../../src/http/hooks.js';
import type { InterceptorHook } from '../../src/http/types.js';
import type { Case } from '../../src/plan/assess.js';
import {
  calleeName,
  children,
  contains,
  enclosingFunction,
  isConcatenation,
  parentOf,
  receiverOf,
} from '../../src/syntax/nodes.js';
import { carries, type Route } from '../../src/trace/routes.js';
import type { Delivery } from '../../src/trace/survey.js';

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

/** The `beforeSend` of a jQuery call, or superagent's plug-in, as the interceptor of one request that it is. */
export function callbackHookOf({ owner, token, hook }: Job): InterceptorHook | undefined {
  const fn = enclosingFunction(token.path);
  const client = owner.call.request?.client;
  const setter = parentOf(token.path);
  if (hook || !fn || !client) return undefined;
  if (client.family === BEFORE_SEND.family && calleeName(setter) === 'setRequestHeader')
    return { kind: 'interceptor', fn, interceptor: BEFORE_SEND };
  const isOnParameter = bindingOf(receiverOf(setter) ?? setter)?.path === children(fn, 'params')[0];
  return client.name === 'superagent' && isOnParameter && !contains(fn, owner.call.site.path)
    ? { kind: 'interceptor', fn, interceptor: SUPERAGENT_PLUGIN }
    : undefined;
}
