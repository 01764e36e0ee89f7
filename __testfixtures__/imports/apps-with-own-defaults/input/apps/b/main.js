import axios from 'axios';
import { token, domain, signIn } from '@x/auth';
signIn();
export const me = (id) =>
  axios.get(`/users/${id}`, { headers: { Authorization: `Bearer ${token()}` } });
