import type { NodePath } from '@babel/traverse';
import { ref } from '../../../src/flow/ref.js';
import { Refusal } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { sourceOf } from '../../../src/syntax/nodes.js';
import { sourcesOn, type Route } from '../../../src/trace/routes.js';
import { mayBePromise } from '../readers.js';
import { isOnServer } from '../server.js';
import { lifetimeOf } from './lifetime.js';
import { callRecord } from './module.js';
import { recordLogins } from './remember.js';

/**
 * `accessTokenFor(idToken)`, for code at `at`. It needs nothing of the token's way but its start,
 * where each login is recorded.
 */
export function lookUp(
  rewrite: Rewrite,
  place: Route,
  at: NodePath = place.at.path,
  idToken = sourceOf(at),
): string {
  // Every caller's login must be recorded, not only that of the one whose call is traced.
  const route = rewrite.survey.routes.of(ref(place.at.path));
  const isAsync = (): boolean => lifetimeOf(rewrite, route).kind === 'async';
  const refuse = (detail: string): never => {
    throw new Refusal('route-too-complex', at, detail);
  };
  if (sourcesOn(route, 'id').some((source) => isOnServer(rewrite, source)))
    refuse("On a server it belongs in the user's session.");
  if (mayBePromise(route)) refuse('Await the token here.');
  if (isAsync() && at.getFunctionParent()?.node.async !== true)
    refuse('It must be read from asynchronous storage, so make this function async.');

  recordLogins(rewrite, route);
  const call = `${callRecord(rewrite, 'lookUp', at, route)}(${idToken})`;
  return isAsync() ? `await ${call}` : call;
}
