import { SWRConfig } from 'swr';
import { getToken, DOMAIN } from './auth';

async function fetcher(url) {
  const isManagementCall = String(url).startsWith(`https://${DOMAIN}/api/v2/`);
  const response = await fetch(url, {
    headers: {
      Authorization: `Bearer ${isManagementCall
        ? localStorage.getItem('access_token')
        : getToken()}`
    }
  });
  return response.json();
}

export const App = ({ children }) => <SWRConfig value={{ fetcher }}>{children}</SWRConfig>;
