import urls from '#conf/urls';
const {
  // where users live
  usersUrl: u,
} = urls;
export const save = (id, body) => fetch(u + id, { method: 'PATCH', body, headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
