import { isAuthenticated, restoreSession, signIn, signOut } from './auth';

const show = text => (document.getElementById('status').textContent = text);
const onClick = (id, handler) => document.getElementById(id).addEventListener('click', handler);
const render = () => show(isAuthenticated() ? 'Signed in' : 'Signed out');

async function saveTheme(theme) {
  const userId = localStorage.getItem('user_id');
  const response = await fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    method: 'PATCH',
    headers: {
      Authorization: `Bearer ${localStorage.getItem('id_token')}`,
      'Content-Type': 'application/json'
    },
    body: JSON.stringify({ user_metadata: { theme } })
  });
  if (response.ok) show(`Theme: ${(await response.json()).user_metadata.theme}`);
}

onClick('sign-in', signIn);
onClick('sign-out', () => {
  signOut();
  render();
});
onClick('dark', () => saveTheme('dark'));
restoreSession(render);
