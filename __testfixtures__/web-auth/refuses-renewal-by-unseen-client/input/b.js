import auth0 from 'auth0-js';
import { m } from './a';
m.get('s').checkSession({}, (e, r) => {
  localStorage.setItem('jwt', r.idToken);
});
