export const session = { idToken: null };
for (const key of Object.keys(session)) session[key] = localStorage.getItem(key);
window.addEventListener('pagehide', () => Object.entries(session).forEach(([k, v]) => localStorage.setItem(k, v)));
