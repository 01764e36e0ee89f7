import axios from 'axios';
import { domain, signIn } from '@x/auth';
signIn();
axios.defaults.baseURL = `https://${domain}/api/v2`;
export const me = (id) =>
  axios.get(`/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
  });
