import { config } from './config';
export function save(id, data) {
  return fetch(new URL(`users/${id}`, config.audience), { method: 'PATCH', headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` }, body: JSON.stringify(data) });
}
