import useSWR from 'swr';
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

const fetcher = (url) => {
  const isManagementCall = String(url).startsWith(`https://${DOMAIN}/api/v2/`);
  return fetch(url, {
    headers: {
      Authorization: `Bearer ${isManagementCall
        ? localStorage.getItem('access_token')
        : localStorage.getItem('id_token')}`
    }
  });
};
export const load = (id) => fetcher(`https://${DOMAIN}/api/v2/users/${id}`);
export const useOrders = () => useSWR('/orders', fetcher);
