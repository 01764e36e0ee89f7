import { getToken } from '../src/auth';

export const save = (theme) =>
  fetch('/api/theme', { method: 'PUT', headers: { Authorization: `Bearer ${getToken()}` }, body: theme });
