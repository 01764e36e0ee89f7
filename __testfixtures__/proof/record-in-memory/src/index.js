import auth0 from 'auth0-js';
import { loadNotes, saveTheme } from './api';
import { AUTH_CONFIG } from './config';
import { currentSession, signOut, startSession } from './session';

const webAuth = new auth0.WebAuth({
  domain: AUTH_CONFIG.domain,
  clientID: AUTH_CONFIG.clientId,
  redirectUri: AUTH_CONFIG.callbackUrl,
  responseType: 'id_token',
  scope: 'openid email'
});

const show = (id, text) => (document.getElementById(id).textContent = text);
const showError = error => show('status', error.message || error.error);
const onClick = (id, handler) => document.getElementById(id).addEventListener('click', handler);

function render() {
  show('notes', '');
  if (!currentSession().token) return show('status', 'Signed out');
  show('status', 'Signed in');
  return loadNotes(currentSession()).then(({ message }) => show('notes', message));
}

onClick('sign-in', () => webAuth.authorize());
onClick('sign-out', () => {
  signOut();
  render();
});
onClick('renew', () => {
  webAuth.checkSession({}, (error, result) => {
    if (error) return showError(error);
    startSession(result.idToken, result.idTokenPayload.sub);
    show('status', 'Session renewed');
  });
});
onClick('dark', () =>
  saveTheme(currentSession(), 'dark').then(user => show('status', `Theme: ${user.user_metadata.theme}`), showError)
);

webAuth.parseHash((error, result) => {
  if (error) return showError(error);
  if (result) startSession(result.idToken, result.idTokenPayload.sub);
  render();
});
