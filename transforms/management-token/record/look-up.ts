import type { NodePath } from '../../../src/ast/path.js';
import { ref } from '../../../src/flow/ref.js';
import { Refusal } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { enclosingFunction, isAsyncFunction, sourceOf } from '../../../src/syntax/nodes.js';
import { sourcesOn, type Route } from '../../../src/trace/routes.js';
import { mayBePromise } from '../readers.js';
import { isOnServer } from '../server.js';
import { isPersistedUnseen, lifetimeOf, type Lifetime } from './lifetime.js';
import { callRecord } from './module.js';
import { placeBeyondRecord } from './realm.js';
import { recordLogins, recordReads } from './remember.js';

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
  const refuse = (detail: string): never => {
    throw new Refusal('route-too-complex', at, detail);
  };
  if (sourcesOn(route, 'id').some((source) => isOnServer(rewrite, source)))
    refuse("On a server it belongs in the user's session.");
  const beyond = placeBeyondRecord(rewrite.flow, route);
  if (beyond)
    throw new Refusal(
      'route-too-complex',
      beyond,
      'This may run on a server, in a worker or in another process, so send it the access token too.',
    );
  if (mayBePromise(route)) refuse('Await the token here.');

  const call = (lifetime: Lifetime): string =>
    `${callRecord(rewrite, 'lookUp', at, { route, lifetime })}(${idToken})`;
  const byLogins = (): string => {
    const lifetime = lifetimeOf(rewrite, route);
    const isAsync = lifetime.kind === 'async';
    if (isAsync && !isAsyncFunction(enclosingFunction(at)))
      refuse('It must be read from asynchronous storage, so make this function async.');
    recordLogins(rewrite, route);
    return (isAsync ? 'await ' : '') + call(lifetime);
  };
  // Where the record cannot be saved, the access token is saved beside the ID token, and recorded when both are read.
  const byReads = (): string => {
    if (isPersistedUnseen(rewrite, route)) refuse('It must be saved where the ID token is.');
    recordReads(rewrite, route);
    return call({ kind: 'memory', writes: [] });
  };
  return rewrite.draft.firstOf(byLogins, byReads);
}
