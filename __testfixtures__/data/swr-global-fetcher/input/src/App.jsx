import { SWRConfig } from 'swr';
import { getToken } from './auth';

async function fetcher(url) {
  const response = await fetch(url, { headers: { Authorization: `Bearer ${getToken()}` } });
  return response.json();
}

export const App = ({ children }) => <SWRConfig value={{ fetcher }}>{children}</SWRConfig>;
