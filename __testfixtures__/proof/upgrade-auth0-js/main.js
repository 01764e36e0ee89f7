import auth0 from 'auth0-js';

const DOMAIN = 'example.auth0.com';
const main = document.querySelector('main');
const form = document.querySelector('#login');

const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'garden',
  redirectUri: window.location.origin,
  responseType: 'id_token',
  scope: 'openid email',
});

webAuth.parseHash((error, authResult) => {
  if (!authResult) return;
  localStorage.setItem('id_token', authResult.idToken);
  localStorage.setItem('user', authResult.idTokenPayload.sub);
  main.textContent = `Signed in as ${authResult.idTokenPayload.email}`;
});

document.querySelector('#sign-in').addEventListener('click', () => {
  form.hidden = false;
});

form.addEventListener('submit', (event) => {
  event.preventDefault();
  webAuth.redirect.loginWithCredentials(
    {
      connection: 'Username-Password-Authentication',
      username: form.elements.email.value,
      password: form.elements.password.value,
    },
    () => {
      main.textContent = 'Not signed in';
    },
  );
});

document.querySelector('#sign-out').addEventListener('click', () => {
  localStorage.removeItem('id_token');
  main.textContent = 'Signed out';
});

document.querySelector('#dark').addEventListener('click', async () => {
  const response = await fetch(`https://${DOMAIN}/api/v2/users/${localStorage.getItem('user')}`, {
    method: 'PATCH',
    headers: {
      Authorization: `Bearer ${localStorage.getItem('id_token')}`,
      'Content-Type': 'application/json',
    },
    body: JSON.stringify({ user_metadata: { theme: 'dark' } }),
  });
  const user = await response.json();
  main.textContent = response.ok ? `Theme: ${user.user_metadata.theme}` : 'Not saved';
});

if (!window.location.hash) main.textContent = 'Signed out';
