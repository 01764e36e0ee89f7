import { stringify } from 'query-string';

const DOMAIN = 'acme.auth0.com';

export const asTemplate = (nonce) =>
  `https://${DOMAIN}/authorize?response_type=token%20id_token&client_id=abc&audience=https://${DOMAIN}/api/v2/&scope=openid%20email%20read:current_user&nonce=${nonce}`;

export const asConcatenation = (nonce) =>
  'https://' + DOMAIN + '/authorize' +
  '?client_id=abc' +
  '&response_type=token%20id_token' +
  '&audience=' + encodeURIComponent(`https://${DOMAIN}/api/v2/`) + '&scope=' + encodeURIComponent('openid email read:current_user') +
  '&nonce=' + nonce;

export const asList = (nonce) =>
  `https://${DOMAIN}/authorize?` + ['client_id=abc', 'response_type=token%20id_token', 'audience=https://' + DOMAIN + '/api/v2/&scope=openid%20read:current_user', `nonce=${nonce}`].join('&');

export function asUrl(nonce) {
  const url = new URL('/authorize', `https://${DOMAIN}`);
  url.searchParams.set('response_type', 'token id_token');
  url.searchParams.set('audience', 'https://acme.auth0.com/api/v2/');
  url.searchParams.set('scope', 'openid read:current_user');
  url.searchParams.set('nonce', nonce);
  return url.href;
}

export function asParams(nonce) {
  const params = new URLSearchParams({
    response_type: 'token id_token',
    audience: `https://${DOMAIN}/api/v2/`,
    scope: 'openid read:current_user',
    nonce
  });
  return `https://${DOMAIN}/authorize?${params}`;
}

export const withLibrary = (nonce) =>
  `https://${DOMAIN}/authorize?${stringify({
    response_type: 'token id_token',
    audience: `https://${DOMAIN}/api/v2/`,
    scope: 'openid read:current_user',
    nonce
  })}`;

export function byAdding(nonce) {
  let url = `https://${DOMAIN}/authorize?client_id=abc`;
  url += '&response_type=token%20id_token';
  url += '&audience=https://acme.auth0.com/api/v2/&scope=openid%20read:current_user';
  url += `&nonce=${nonce}`;
  return url;
}

export const github = () => 'https://github.com/login/oauth/authorize?response_type=token&scope=user';
export const spotify = () => 'https://accounts.spotify.com/authorize?response_type=token&scope=streaming';
