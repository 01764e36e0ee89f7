import Auth0Lock from 'auth0-lock';

const DOMAIN = 'example.auth0.com';
const main = document.querySelector('main');

const lock = new Auth0Lock('journal', DOMAIN, {
  avatar: null,
  auth: { params: { scope: 'openid email' } },
});

lock.on('authenticated', (authResult) => {
  localStorage.setItem('id_token', authResult.idToken);
  localStorage.setItem('user', authResult.idTokenPayload.sub);
  main.textContent = `Signed in as ${authResult.idTokenPayload.email}`;
});

document.querySelector('#sign-in').addEventListener('click', () => lock.show());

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

main.textContent = 'Signed out';
