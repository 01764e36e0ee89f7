import axios from 'axios';
import { getIdToken, getManagementToken } from './auth';

export async function load(id) {
  const response = await axios.get(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${await getManagementToken('read:current_user')}` },
  });
  return response.data;
}

export const orders = () => axios.get('/orders', { headers: { Authorization: `Bearer ${getIdToken()}` } });
