import createClient from 'openapi-fetch';
import { auth0, DOMAIN } from './auth';

const bearer = {
  async onRequest({ request }) {
    const claims = await auth0.getIdTokenClaims();
    const isManagementCall = request.url.startsWith(`https://${DOMAIN}/api/v2/`);
    request.headers.set('Authorization', `Bearer ${isManagementCall ? await auth0.getTokenSilently() : claims.__raw}`);
    return request;
  },
};

function clientFor(baseUrl) {
  const client = createClient({ baseUrl });
  client.use(bearer);
  return client;
}

const shop = clientFor('https://api.example.com');
const { GET, PATCH } = clientFor(`https://${DOMAIN}/api/v2`);

export const orders = () => shop.GET('/orders');
export const user = (id) => GET('/users/{id}', { params: { path: { id } } });
export const save = (id, theme) => PATCH('/users/{id}', { params: { path: { id } }, body: { user_metadata: { theme } } });
