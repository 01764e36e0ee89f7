import { environment } from '../environments/environment';
import { get } from './http';

export const loadUser = (id: string) => get(`${environment.mgmt}users/${id}`);
export const loadNotes = () => get('/api/notes');
