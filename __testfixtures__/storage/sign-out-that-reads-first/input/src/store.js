const drop = (k) => localStorage.removeItem(k);
export class Session {
  logout(key = 'id_token') {
    const body = localStorage.getItem(key);
    drop(key);
    return fetch('/api/logout', { method: 'POST', body });
  }
}
