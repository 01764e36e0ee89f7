import * as mgmt from '../shared/dist/api';
export const unlink = (id, p, s) => mgmt.api(`users/${id}/identities/${p}/${s}`, 'DELETE');
