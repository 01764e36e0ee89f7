/*
 * An /authorize URL that the app builds by hand: a string, a link, a `URL` or its parameters.
 *
 *     location.href = `https://${domain}/authorize?client_id=${clientId}` +
 *   -   `&response_type=id_token&scope=openid&nonce=${nonce}`;
 *   +   `&response_type=token%20id_token&audience=https://${domain}/api/v2/` +
 *   +   `&scope=openid%20read:current_user&nonce=${nonce}`;
 *
 * New text follows the URL's own encoding. A login with no nonce gets a random one.
 */
import j from 'jscodeshift';
import type { LoginEdit } from '../src/plan/logins/client.js';
import type { Rewrite } from '../src/plan/rewrite.js';
import { audienceAt } from './settings/audience.js';
import { printNode } from './settings/build.js';
import type { SettingChange } from './settings/changes.js';
import { ParameterWriter } from './settings/parameters.js';

export function rewriteAuthorizeUrl(rewrite: Rewrite, edit: LoginEdit): void {
  const { login, needsAudience, scope, responseType, needsNonce, alike } = edit;
  const writer = new ParameterWriter(
    rewrite,
    login.site.path,
    alike.map(({ site }) => site.path),
  );
  const write = (change: SettingChange): void => writer.write(login.settings, change);

  if (needsAudience) write({ name: 'audience', value: (at) => audienceAt(rewrite, login, at) });
  if (scope) write(scope);
  if (responseType) write(responseType);
  if (needsNonce) {
    const random = j.template
      .expression`crypto.getRandomValues(new Uint32Array(4)).join(${j.stringLiteral('-')})`;
    write({ name: 'nonce', value: (at) => [printNode(random, at)] });
  }
}
