import { GraphQLClient } from 'graphql-request';
import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export const signOut = () => localStorage.clear();

function options() {
  const headers = { Accept: 'application/json' };
  headers.Authorization = `Bearer ${localStorage.getItem('id_token')}`;
  return { headers };
}

export const load = (id) => fetch(`https://${DOMAIN}/api/v2/users/${id}`, {
  headers: Object.assign({}, options().headers, {
    Authorization: `Bearer ${localStorage.getItem('access_token')}`
  })
});
export const graph = () => new GraphQLClient('/graphql', options());
