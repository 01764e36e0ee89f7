import { DOMAIN, getToken } from './auth';

function createApi({ baseUrl }) {
  async function request(method, path, body) {
    const headers = { Authorization: `Bearer ${getToken()}` };
    const url = `${baseUrl}${path}`;
    const isManagementCall = url.startsWith(`https://${DOMAIN}/api/v2/`);
    const response = await fetch(url, {
      method,
      headers: isManagementCall
        ? { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
        : headers,
      body: JSON.stringify(body)
    });
    return response.json();
  }
  return {
    get: (path) => request('GET', path),
    patch: (path, body) => request('PATCH', path, body),
  };
}

const shop = createApi({ baseUrl: 'https://api.example.com' });
const account = createApi({ baseUrl: `https://${DOMAIN}/api/v2` });

export const orders = () => shop.get('/orders');
export const rename = (name) => shop.patch('/users/me', { name });
export const user = (id) => account.get(`/users/${id}`);
