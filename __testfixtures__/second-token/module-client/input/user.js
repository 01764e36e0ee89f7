import axios from 'axios';
import { getIdToken } from './auth';

export async function load(id) {
  const response = await axios.get(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${getIdToken()}` },
  });
  return response.data;
}

export const orders = () => axios.get('/orders', { headers: { Authorization: `Bearer ${getIdToken()}` } });
