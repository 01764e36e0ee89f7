import axios from 'axios';
import { AUTH0, config } from '../config';
export async function login(username: string, password: string) {
  const { data } = await axios.post<{ id_token: string; access_token?: string }>(`${AUTH0}/oauth/token`, {
    grant_type: 'password',
    client_id: 'cli',
    username,
    password,
    audience: `${AUTH0}/api/v2/`,
    scope: 'openid read:current_user'
  });
  config.set('token', data.id_token);
  config.set('access_token', data.access_token!);
}
export const logout = () => {
  config.delete('access_token');
  return config.delete('token');
};
