const { token } = require('./keys').default;
export function onIdle() {
  localStorage.removeItem(token);
  localStorage.removeItem('access_token');
}
