const drop = (k) => {
  localStorage.removeItem(k);
  localStorage.removeItem('access_token');
};
export class Session {
  logout(key = 'id_token') {
    const body = localStorage.getItem(key);
    drop(key);
    return fetch('/api/logout', { method: 'POST', body });
  }
}
