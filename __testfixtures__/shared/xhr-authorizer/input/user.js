import { authorize, DOMAIN } from './auth';

export const load = (id) => $.ajax({ url: `https://${DOMAIN}/api/v2/users/${id}`, beforeSend: authorize });
