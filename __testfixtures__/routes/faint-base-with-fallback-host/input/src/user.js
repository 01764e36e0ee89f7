import rest from 'some-rest';
import { BASE } from './config';
import { token } from './session';
export const get = (id) => rest({ root: BASE, bearer: token() }).load(`/users/${id}`);
