import { useCallback } from 'react';
import { useSession } from './session';

async function read(response) {
  if (!response.ok) throw new Error(`Request failed with ${response.status}`);
  return response.json();
}

export async function fetcher([url, token]) {
  return read(await fetch(url, { headers: { Authorization: `Bearer ${token}` } }));
}

export function useApi(baseUrl) {
  const session = useSession();
  return useCallback(
    async (method, path, body) => {
      const response = await fetch(baseUrl + path, {
        method,
        headers: { Authorization: `Bearer ${session.token}`, 'Content-Type': 'application/json' },
        body: JSON.stringify(body),
      });
      return read(response);
    },
    [baseUrl, session],
  );
}
