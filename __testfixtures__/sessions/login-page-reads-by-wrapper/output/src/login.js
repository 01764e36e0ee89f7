import { read } from './store';
export function loginPage() { if (read('id_token') &&
  Date.now() < Number(localStorage.getItem('access_token_expires_at'))) location.href = '/home'; }
