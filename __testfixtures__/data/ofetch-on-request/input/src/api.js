import { ofetch } from 'ofetch';
import { DOMAIN, getToken } from './auth';

const api = ofetch.create({
  baseURL: 'https://api.example.com',
  onRequest({ options }) {
    options.headers.set('Authorization', `Bearer ${getToken()}`);
  },
});

export const orders = () => api('/orders');
export const user = (id) => api(`/users/${id}`, { baseURL: `https://${DOMAIN}/api/v2` });
