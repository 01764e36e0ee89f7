import { renew } from './auth';
export async function fetchWithRetry(url, init) {
  const res = await fetch(url, init);
  if (res.status !== 401) return res;
  init.headers.Authorization = `Bearer ${await renew()}`;
  return fetch(url, init);
}
