import { http } from './http';

export const me = (id) => http.get(`https://acme.auth0.com/api/v2/users/${id}`);
