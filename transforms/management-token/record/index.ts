/*
 * Where the access token has no place near the call, a small record keeps it under the ID token.
 * The stores, props and libraries in between are left alone.
 *
 *   + rememberAccessToken(result.idToken, result.accessToken);
 *     dispatch(signedIn(result.idToken));
 *     …
 *   - headers: { Authorization: `Bearer ${idToken}` },
 *   + headers: { Authorization: `Bearer ${accessTokenFor(idToken)}` },
 */
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { forgetAtSignOut } from './forget.js';
import { SHORTEST_FIRST } from './lifetime.js';
import { addRecord, recordCalls } from './module.js';

/** Once every lookup is known: chooses where the record lives, empties it at sign-out, and defines it. */
export function completeRecord(rewrite: Rewrite): void {
  const lookups = recordCalls(rewrite).flatMap(({ lookup }) => lookup ?? []);
  const routes = lookups.map(({ route }) => route);
  const lifetimes = lookups.map(({ lifetime }) => lifetime);
  const kind = SHORTEST_FIRST.findLast((one) =>
    lifetimes.some((lifetime) => lifetime.kind === one),
  );
  if (!kind) return;
  forgetAtSignOut(rewrite, routes, { kind, writes: lifetimes.flatMap(({ writes }) => writes) });
  addRecord(rewrite, kind);
}
