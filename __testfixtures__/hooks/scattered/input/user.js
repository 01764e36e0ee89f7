import { read } from './http';
import { MANAGEMENT } from './urls';

export const load = (id) => read(`${MANAGEMENT}/users/${id}`);
