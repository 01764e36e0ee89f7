/*
 * Lock, Lock Passwordless and angular-lock.
 *
 *     const lock = new Auth0Lock(clientId, domain, {
 *       auth: {
 *   -     params: { scope: 'openid' },
 *   +     params: { scope: 'openid read:current_user' },
 *   +     audience: `https://${domain}/api/v2/`,
 *   +     responseType: 'token id_token',
 *       },
 *     });
 
 */
import type { LoginEdit } from '../src/plan/logins/client.js';
import type { Rewrite } from '../src/plan/rewrite.js';
import { layoutOption } from '../src/trace/logins.js';
import { audienceAt } from './settings/audience.js';
import type { NewValue } from './settings/changes.js';
import { SdkOptions } from './settings/sdk-options.js';

export function rewriteLockConfig(rewrite: Rewrite, edit: LoginEdit): void {
  const { flow } = rewrite;
  const { login, needsAudience, scope, responseType } = edit;
  const options = new SdkOptions(rewrite, edit);

  if (needsAudience) {
    // One in `auth.params` overrides the one in `auth`. `show()` has no other place for it.
    const audience: NewValue = (at) => audienceAt(rewrite, login, at);
    const isInParams = layoutOption(flow, login, 'otherAudience').isPresent;
    if (options.accepts('audience') || !isInParams) options.set('audience', audience);
    if (isInParams) options.set('otherAudience', audience);
  }
  if (scope) options.addWords(scope);
  if (responseType) options.addWords(responseType);
  options.write();
}
