import { headers } from './auth';
export const a = (id) => fetch(`${process.env.AUTH0_MANAGEMENT_API_URL}/users/${id}`, { headers: headers() });
