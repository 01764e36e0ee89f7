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
  localStorage.setItem('id_token', result.idToken!);
});

export const signOut = () => localStorage.clear();

export async function load(id: string) {
  const token = localStorage.getItem('id_token');
  try {
    return await axios.get(`https://${DOMAIN}/api/v2/users/${id}`, {
      headers: { Authorization: `Bearer ${token}` },
    });
  } catch {
    return undefined;
  }
}
