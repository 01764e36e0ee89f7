import { read } from './store';
export function loginPage() { if (read('id_token')) location.href = '/home'; }
