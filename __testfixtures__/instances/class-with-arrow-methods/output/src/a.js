import { DOMAIN, getToken } from './auth';
class Api {
  constructor({ baseUrl, getToken }) { this.baseUrl = baseUrl; this.getToken = getToken; }
  request = async (method, path, body) => {
    const token = await this.getToken();
    const accessToken = await localStorage.getItem('access_token');
    const isManagementCall = (this.baseUrl + path).startsWith(`https://${DOMAIN}/api/v2/`);
    return fetch(this.baseUrl + path, {
      method,
      body: JSON.stringify(body),
      headers: { Authorization: `Bearer ${isManagementCall ? accessToken : token}` }
    });
  };
  get = (path) => this.request('GET', path);
  post = (path, body) => this.request('POST', path, body);
}
const account = new Api({ baseUrl: `https://${DOMAIN}/api/v2`, getToken });
const shop = new Api({ baseUrl: 'https://api.example.com', getToken });
export const user = (id) => account.get(`/users/${id}`);
export const orders = () => shop.get('/orders');
export const order = () => shop.post('/orders', {});
