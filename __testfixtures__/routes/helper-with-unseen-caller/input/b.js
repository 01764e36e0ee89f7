import auth0 from 'auth0-js';
import { m } from './a';
m.get('s')(localStorage.getItem('jwt'));
