import { getToken } from './auth';
import { DOMAIN } from './config';
class Base {
  root() { return '/api'; }
  get(path) {
    const isManagementCall = (this.root() + path).startsWith(`https://${DOMAIN}/api/v2/`);
    return fetch(this.root() + path, {
      headers: { Authorization: `Bearer ${isManagementCall ? localStorage.getItem('access_token') : getToken()}` }
    });
  }
}
class Users extends Base {
  root() { return `https://${DOMAIN}/api/v2`; }
  find(id) { return this.get(`/users/${id}`); }
}
export const users = new Users();
export const api = new Base();
export const orders = () => api.get('/orders');
