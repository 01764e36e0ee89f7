import { DOMAIN } from './auth';
import { API, VERSION } from './paths';

export const loadUser = (id) =>
  fetch('https://' + DOMAIN + API + VERSION + '/users/' + id, {
    headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') },
  });
