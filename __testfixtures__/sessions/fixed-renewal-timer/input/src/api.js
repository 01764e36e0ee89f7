import { getSession } from './auth';
export const me = () => fetch('https://tick.auth0.com/api/v2/users/' + getSession().sub, { headers: { Authorization: 'Bearer ' + getSession().idToken } });
