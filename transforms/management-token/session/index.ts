import type { Rewrite } from '../../../src/plan/rewrite.js';
import type { Route } from '../../../src/trace/routes.js';
import { timeByAccessToken } from './expiry.js';
import { nameOutdatedTests } from './mocks.js';
import { reportPersistedStore, requireAccessToken } from './signed-in.js';
import { storedSession } from './stored.js';

/*
 * Keeps the app's idea of "signed in" true of the access token. A session from before the deploy
 * has none, and a new one's ends hours before its ID token does.
 *
 *   - const isAuthenticated = () => !!localStorage.getItem('id_token');
 *   + const isAuthenticated = () => !!localStorage.getItem('id_token') &&
 *   +   Date.now() < Number(localStorage.getItem('access_token_expires_at'));
 *
 *   - if (isExpired(idToken)) renew();
 *   + if (isExpired(idToken) || isExpired(localStorage.getItem('access_token'))) renew();
 */

/** `routes` are those of the ID tokens that the edits replaced. */
export function adaptSession(rewrite: Rewrite, routes: readonly Route[]): void {
  if (routes.length === 0) return;
  const session = storedSession(rewrite, routes);
  const timed = timeByAccessToken(rewrite, session);
  requireAccessToken(rewrite, session, timed);
  if (session.writes.length === 0) reportPersistedStore(rewrite, routes);
  nameOutdatedTests(rewrite, session);
}
