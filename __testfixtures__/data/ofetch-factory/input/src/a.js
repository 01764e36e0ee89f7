import { DOMAIN, getToken } from './auth';
const create = (baseURL) =>
  $fetch.create({
    baseURL,
    onRequest({ options }) {
      options.headers = { ...options.headers, Authorization: `Bearer ${getToken()}` };
    },
  });
const management = create(`https://${DOMAIN}/api/v2`);
const shop = create('https://api.example.com');
export const save = (id) =>
  management(`/users/${id}`, { method: 'PATCH', body: { user_metadata: {} } });
export const orders = () => shop('/orders');
