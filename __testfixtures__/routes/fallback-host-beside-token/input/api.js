import rest from 'some-rest-client';
import { root } from './config.js';

export const load = (id) =>
  rest.load(root + 'users/' + id, { headers: { Authorization: `Bearer ${localStorage.getItem('jwt')}` } });
