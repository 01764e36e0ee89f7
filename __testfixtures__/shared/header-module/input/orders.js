import { authHeaders } from './auth';

export const orders = () => fetch('/orders', { headers: { ...authHeaders(), Accept: 'text/csv' } });
