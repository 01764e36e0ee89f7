import { session } from './auth';
const saved = { idToken: localStorage.getItem('id_token') };
Object.assign(session, saved);
