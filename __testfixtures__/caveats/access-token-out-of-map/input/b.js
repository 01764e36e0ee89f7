import auth0 from 'auth0-js';
import { m } from './a';
fetch('https://api.other.example/x', {
  headers: { Authorization: 'Bearer ' + m.get('s').accessToken },
});
