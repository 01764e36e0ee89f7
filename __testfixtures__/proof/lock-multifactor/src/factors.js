import axios from 'axios';
import { AUTH0_DOMAIN } from './lock';

const users = axios.create({ baseURL: `https://${AUTH0_DOMAIN}/api/v2/users` });

const me = () => encodeURIComponent(sessionStorage.getItem('sub'));
const authorized = () => ({
  headers: { Authorization: `Bearer ${sessionStorage.getItem('id_token')}` },
});

export async function listFactors() {
  const { data } = await users.get(`/${me()}/enrollments`, authorized());
  return data.map((enrollment) => enrollment.name);
}

export function removeFactor(provider) {
  return users.delete(`/${me()}/multifactor/${provider}`, authorized());
}
