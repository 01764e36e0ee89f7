import { Resource } from './resource.js';

class People extends Resource {
  name = 'users';
}

export const load = (id) =>
  new People().load(id, { headers: { Authorization: `Bearer ${localStorage.getItem('jwt')}` } });
