import axios from 'axios';
import { AUTH0, config } from '../config';
export async function login(username: string, password: string) {
  const { data } = await axios.post<{ id_token: string }>(`${AUTH0}/oauth/token`, { grant_type: 'password', client_id: 'cli', username, password, scope: 'openid' });
  config.set('token', data.id_token);
}
export const logout = () => config.delete('token');
