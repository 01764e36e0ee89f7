export const currentSession = () => JSON.parse(sessionStorage.getItem('session') || '{}');

export function startSession(token, userId) {
  sessionStorage.setItem('session', JSON.stringify({ token, userId }));
}

export function signOut() {
  sessionStorage.removeItem('session');
}
