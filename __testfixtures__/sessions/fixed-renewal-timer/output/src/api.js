import { getSession } from './auth';
import { accessTokenFor } from './access-tokens';
export const me = () => fetch('https://tick.auth0.com/api/v2/users/' + getSession().sub, { headers: { Authorization: 'Bearer ' + accessTokenFor(getSession().idToken) } });
