import { getToken } from './auth';
import { DOMAIN } from './config';
class Base {
  get(path) {
    const isManagementCall = (this.baseUrl + path).startsWith(`https://${DOMAIN}/api/v2/`);
    return fetch(this.baseUrl + path, {
      headers: { Authorization: `Bearer ${isManagementCall ? localStorage.getItem('access_token') : getToken()}` }
    });
  }
}
class Users extends Base {
  baseUrl = `https://${DOMAIN}/api/v2`;
  find(id) { return this.get(`/users/${id}`); }
}
class Orders extends Base {
  baseUrl = 'https://api.shop.com';
  list() { return this.get('/orders'); }
}
export const users = new Users();
export const orders = new Orders();
