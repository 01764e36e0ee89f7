import axios from 'axios';
import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  audience: 'https://api.acme.example',
  responseType: 'token id_token',
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

export const signOut = () => localStorage.clear();

axios.defaults.headers.common.Authorization = `Bearer ${localStorage.getItem('id_token')}`;

// The login's own access token is for another API, so this one is asked for silently.
function getManagementToken(scope) {
  const options = {
    audience: `https://${DOMAIN}/api/v2/`,
    scope,
    responseType: 'token'
  };
  return new Promise((resolve, reject) => {
    webAuth.checkSession(options, (error, result) => {
      if (error) reject(error);
      else resolve(result.accessToken);
    });
  });
}

export async function load(id) {
  const { data } = await axios.get(`https://${DOMAIN}/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${await getManagementToken('read:current_user')}` }
  });
  return data;
}

export const orders = () => axios.get('/orders');
