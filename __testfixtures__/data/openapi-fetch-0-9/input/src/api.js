import createClient from 'openapi-fetch';
import { DOMAIN, getToken } from './auth';

const bearer = {
  onRequest(req) {
    req.headers.set('Authorization', `Bearer ${getToken()}`);
    return req;
  },
};

const shop = createClient({ baseUrl: 'https://api.example.com' });
const account = createClient({ baseUrl: `https://${DOMAIN}/api/v2` });
shop.use(bearer);
account.use(bearer);

export const orders = () => shop.GET('/orders');
export const forget = (id) => account.DELETE('/device-credentials/{id}', { params: { path: { id } } });
