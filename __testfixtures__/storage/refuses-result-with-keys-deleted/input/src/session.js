const OMIT = ['accessToken', 'appState', 'state'];
export function saveSession(result) {
  const session = { ...result };
  OMIT.forEach((k) => delete session[k]);
  localStorage.setItem('session', JSON.stringify(session));
}
export const loadSession = () => JSON.parse(localStorage.getItem('session'));
export const clearSession = () => localStorage.removeItem('session');
