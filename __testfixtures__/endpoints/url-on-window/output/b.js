import { change } from './change';
fetch(window.svc, {
  method: 'PATCH',
  body: JSON.stringify(change),
  headers: { Authorization: 'Bearer ' + localStorage.getItem('access_token') },
});
