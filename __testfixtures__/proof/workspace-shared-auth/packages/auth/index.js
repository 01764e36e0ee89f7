import { WebAuth } from 'auth0-js';

export const domain = 'example.auth0.com';

const webAuth = new WebAuth({
  domain,
  clientID: 'workspace',
  redirectUri: `${window.location.origin}/callback`,
  responseType: 'id_token',
  scope: 'openid',
});

export const signIn = () => webAuth.authorize();
export const getUserId = () => localStorage.getItem('user_id');

export function signOut() {
  localStorage.removeItem('id_token');
  localStorage.removeItem('user_id');
}

export function finishLogin(done) {
  webAuth.parseHash((error, result) => {
    if (result) {
      localStorage.setItem('id_token', result.idToken);
      localStorage.setItem('user_id', result.idTokenPayload.sub);
    }
    done();
  });
}

export async function request(url, options) {
  const token = localStorage.getItem('id_token');
  const response = await fetch(url, {
    ...options,
    headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
  });
  if (!response.ok) throw new Error(`Request failed with ${response.status}`);
  return response.json();
}
