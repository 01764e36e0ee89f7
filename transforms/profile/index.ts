/*
 * With an audience, the ID token and /userinfo hold standard claims only. This keeps what the app
 * reads from them in place.
 *
 *   - const id = profile.user_id;
 *   + const id = profile.sub;
 *
 *   - lock.getProfile(result.idToken, done);
 *   + lock.getUserInfo(result.accessToken, done);
 *
 * Where the app reads more than the claims have, a helper loads the whole user:
 *
 *   - lock.getUserInfo(accessToken, (error, profile) => show(profile.user_metadata));
 *   + getFullProfile(lock, origin, accessToken, (error, profile) => show(profile.user_metadata));
 */
import type { ProfileEdits } from '../../src/plan/profile.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { child } from '../../src/syntax/nodes.js';
import { renamedKey } from '../../src/edit/code/keys.js';
import { loadByMethod, loadByRequest, loadIntoPayload } from './load.js';
import { readSub } from './sub.js';

export function adaptProfile(rewrite: Rewrite, edits: ProfileEdits): void {
  const { login, renamedMethods, methods, requests, payloads, idReads } = edits;
  for (const { site } of renamedMethods)
    rewrite.draft.replace(...renamedKey(child(site.path, 'callee'), 'getUserInfo'));
  for (const call of methods) loadByMethod(rewrite, call, login);
  for (const request of requests) loadByRequest(rewrite, request);
  const wrapped = payloads.map((call) => loadIntoPayload(rewrite, call, login));
  for (const read of idReads) readSub(rewrite, read);

  const loaders = [...renamedMethods, ...methods, ...requests].map(({ site }) => site.path);
  for (const at of [...loaders, ...wrapped, ...idReads.map(({ path }) => path)])
    rewrite.caveat('profile-adapted', at);
}
