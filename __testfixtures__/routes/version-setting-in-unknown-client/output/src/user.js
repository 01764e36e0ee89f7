import rest from 'some-rest';
import { token } from './session';
import { D } from './d';
const V = `https://${D}/api/v2`;
export const get = (id) => fetch(`${V}/users/${id}`, {
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});
export const del = (id) => rest(token()).drop(`https://${D}/api/${process.env.VERSION}/users/${id}/identities/a/b`);
