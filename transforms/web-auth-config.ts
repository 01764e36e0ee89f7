/*
 * auth0.js: a `WebAuth` or `Authentication` client, angular-auth0's provider, and the calls on
 * them that sign in.
 *
 *     var webAuth = new auth0.WebAuth({
 *       domain: '{yourDomain}',
 *   -   scope: 'openid',
 *   -   responseType: 'id_token'
 *   +   audience: 'https://{yourDomain}/api/v2/',
 *   +   scope: 'openid read:current_user',
 *   +   responseType: 'token id_token'
 *     });
 *
 * A call's options replace the client's, key by key, so a call that has its own gets an edit too:
 *
 *   - webAuth.authorize({ scope: 'openid email' });
 *   + webAuth.authorize({ scope: 'openid email read:current_user' });
 */
import type { LoginEdit } from '../src/plan/logins/client.js';
import type { Rewrite } from '../src/plan/rewrite.js';
import { audienceAt } from './settings/audience.js';
import { SdkOptions } from './settings/sdk-options.js';

export function rewriteWebAuthConfig(rewrite: Rewrite, edit: LoginEdit): void {
  const { login, needsAudience, scope, responseType } = edit;
  const options = new SdkOptions(rewrite, edit);

  // Built from the app's own expression for the domain, so that each deployment gets its tenant's.
  if (needsAudience) options.set('audience', (at) => audienceAt(rewrite, login, at));

  // A scope replaces the SDK's default, so a login that had none spells that default out first.
  if (scope) options.addWords(scope);

  // `id_token` alone returns no access token, and with an audience `token` alone returns no ID token.
  if (responseType) options.addWords(responseType);

  // In place where only these logins use the object; otherwise the call gets a copy of it.
  options.write();
}
