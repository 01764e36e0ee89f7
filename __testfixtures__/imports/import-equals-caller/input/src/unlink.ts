import mgmt = require('./api');
export const unlink = (id, p, s) => mgmt.api(`users/${id}/identities/${p}/${s}`, 'DELETE');
