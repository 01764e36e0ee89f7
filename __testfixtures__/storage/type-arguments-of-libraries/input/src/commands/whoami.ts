import axios from 'axios';
import { AUTH0, config } from '../config';
export async function whoami() {
  const { data } = await axios.get(`${AUTH0}/api/v2/users/${config.get('userId')}`, { headers: { Authorization: `Bearer ${config.get('token')}` } });
  console.log(data.email);
}
