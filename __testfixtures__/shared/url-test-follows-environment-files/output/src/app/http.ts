import { environment } from '../environments/environment';
export function get(url: string) {
  const token = localStorage.getItem('id_token');
  const accessToken = localStorage.getItem('access_token');
  const isManagementCall = url.indexOf(`https://${environment.domain}/api/v2/`) === 0;
  return fetch(url, {
    headers: { Authorization: `Bearer ${isManagementCall ? accessToken : token}` }
  });
}
