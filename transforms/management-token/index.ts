/*
 * Gets the login's access token to each Management API call. Whatever gave the ID token still does.
 *
 *     localStorage.setItem('id_token', result.idToken);
 *   + localStorage.setItem('access_token', result.accessToken);
 *     …
 *     fetch(`https://${domain}/api/v2/users/${id}`, {
 *   -   headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
 *   +   headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
 *     });
 */
export { deliverAccessTokens } from './deliver.js';
export { removeStoredTokensAtSignOut } from './siblings/storage.js';
export { isRepeatable } from './repeatable.js';
