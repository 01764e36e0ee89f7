import { stringify } from 'query-string';

const DOMAIN = 'acme.auth0.com';

export const asTemplate = (nonce) =>
  `https://${DOMAIN}/authorize?response_type=id_token&client_id=abc&scope=openid%20email&nonce=${nonce}`;

export const asConcatenation = (nonce) =>
  'https://' + DOMAIN + '/authorize' +
  '?client_id=abc' +
  '&response_type=id_token' +
  '&scope=' + encodeURIComponent('openid email') +
  '&nonce=' + nonce;

export const asList = (nonce) =>
  `https://${DOMAIN}/authorize?` + ['client_id=abc', 'response_type=id_token', 'scope=openid', `nonce=${nonce}`].join('&');

export function asUrl(nonce) {
  const url = new URL('/authorize', `https://${DOMAIN}`);
  url.searchParams.set('response_type', 'id_token');
  url.searchParams.set('scope', 'openid');
  url.searchParams.set('nonce', nonce);
  return url.href;
}

export function asParams(nonce) {
  const params = new URLSearchParams({ response_type: 'id_token', scope: 'openid', nonce });
  return `https://${DOMAIN}/authorize?${params}`;
}

export const withLibrary = (nonce) =>
  `https://${DOMAIN}/authorize?${stringify({ response_type: 'id_token', scope: 'openid', nonce })}`;

export function byAdding(nonce) {
  let url = `https://${DOMAIN}/authorize?client_id=abc`;
  url += '&response_type=id_token';
  url += '&scope=openid';
  url += `&nonce=${nonce}`;
  return url;
}

export const github = () => 'https://github.com/login/oauth/authorize?response_type=token&scope=user';
export const spotify = () => 'https://accounts.spotify.com/authorize?response_type=token&scope=streaming';
