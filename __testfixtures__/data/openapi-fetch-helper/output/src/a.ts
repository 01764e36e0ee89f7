import createClient from 'openapi-fetch';
import { DOMAIN, getToken } from './auth';
function authorize(request: Request) {
  const isManagementCall = request.url.indexOf(`https://${DOMAIN}/api/v2/`) === 0;
  request.headers.set(
    'Authorization',
    `Bearer ${isManagementCall ? localStorage.getItem('access_token') : getToken()}`
  );
}
export const make = (baseUrl: string) => {
  const client = createClient<any>({ baseUrl });
  client.use({
    onRequest({ request }) {
      authorize(request);
    },
  });
  return client;
};
const account = make(`https://${DOMAIN}/api/v2`);
const shop = make('https://api.example.com');
export const user = (id: string) => account.GET('/users/{id}', { params: { path: { id } } });
export const orders = () => shop.GET('/orders');
