import * as mgmt from '@acme/shared/lib/api';
export const unlink = (id, p, s) => mgmt.api(`users/${id}/identities/${p}/${s}`, 'DELETE');
