import auth0 from 'auth0-js';
import { m } from './a';
render(m.get('s').user_metadata.theme);
