import Auth from './Auth';
import { loadNotes, saveTheme } from './api';

const auth = new Auth();
const show = (id, text) => (document.getElementById(id).textContent = text);
const showError = error => show('status', error.message || error.error);
const onClick = (id, handler) => document.getElementById(id).addEventListener('click', handler);

function render() {
  show('notes', '');
  if (!auth.isAuthenticated()) return show('status', 'Signed out');
  show('status', 'Signed in');
  return loadNotes(auth).then(({ message }) => show('notes', message));
}

onClick('sign-in', () => auth.login());
onClick('sign-out', () => {
  auth.logout();
  render();
});
onClick('renew', () => auth.renewSession().then(() => show('status', 'Session renewed'), showError));
onClick('dark', () =>
  saveTheme(auth, 'dark').then(user => show('status', `Theme: ${user.user_metadata.theme}`), showError)
);

auth.handleAuthentication().then(render).catch(showError);
