import urljoin from 'url-join';
import { headers } from './auth';
export const c = (id) => fetch(urljoin(`https://${process.env.AUTH0_DOMAIN}`, 'api', 'v2', 'users', id), { headers: headers() });
