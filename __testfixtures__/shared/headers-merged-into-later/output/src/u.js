function send(id, extra) {
  const options = { method: 'GET', headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } };
  Object.assign(options.headers, extra.headers);
  options.method = extra.method;
  options.body = extra.body;
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, Object.assign({}, options, {
    headers: Object.assign({}, options.headers, { Authorization: `Bearer ${localStorage.getItem('access_token')}` })
  }));
}
export const save = (id, m) => send(id, { method: 'PATCH', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify({ user_metadata: m }) });
