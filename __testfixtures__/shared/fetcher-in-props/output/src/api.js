import { SWRConfig } from 'swr';
import { getToken } from './auth';
import { DOMAIN } from './config';
const fetcher = url => {
  const isManagementCall = String(url).startsWith(`https://${DOMAIN}/api/v2/`);
  return fetch(url, {
    headers: { Authorization: `Bearer ${isManagementCall ? localStorage.getItem('access_token') : getToken()}` }
  }).then(r => r.json());
};
export const getUser = id => fetcher(`https://${DOMAIN}/api/v2/users/${id}`);
export const App = ({ children }) => <SWRConfig value={{ fetcher }}>{children}</SWRConfig>;
