import { token } from './auth.js';
const call = (host, path) =>
  fetch(host + path, { headers: { Authorization: `Bearer ${token()}` } });
export const boards = () => call(process.env.REACT_APP_BACKEND_URL, '/api/v2/boards');
export const teams = () => call(process.env.REACT_APP_BACKEND_URL, '/api/v2/teams');
// The profile is kept in Auth0
export const me = (id) => call(process.env.REACT_APP_LOGIN_URL, '/api/v2/users/' + id);
