import { environment } from './environments/environment';
export const get = (id) => fetch(`${environment.idp}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
