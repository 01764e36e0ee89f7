import axios from 'axios';
const base = `https://${import.meta.env.VITE_AUTH0_DOMAIN}/api/v2/users`;
const auth = (token?: string) => ({ headers: { Authorization: `Bearer ${token}` } });
export const getUser = async (id: string, token: string) => (await axios.get(`${base}/${id}`, auth(token))).data;
export const updateMetadata = (id: string, token: string | undefined, user_metadata: object) =>
  axios.patch(`${base}/${id}`, { user_metadata }, auth(token));
