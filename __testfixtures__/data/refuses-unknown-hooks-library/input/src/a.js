import createFetchClient from 'openapi-fetch';
import createClient from 'openapi-react-query';
import { DOMAIN, getToken } from './auth';
const client = createFetchClient({ baseUrl: `https://${DOMAIN}/api/v2` });
client.use({
  onRequest({ request }) {
    request.headers.set('Authorization', `Bearer ${getToken()}`);
  },
});
const $api = createClient(client);
export const useUser = (id) => $api.useQuery('get', '/users/{id}', { params: { path: { id } } });
