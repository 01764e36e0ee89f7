const webAuth = new auth0.WebAuth({ domain: 'example.auth0.com', responseType: 'id_token', scope: 'openid' });

function store(key, value) {
  if (value === undefined) return localStorage.getItem(key);
  if (value === null) localStorage.removeItem(key);
  else localStorage.setItem(key, value);
}

webAuth.parseHash((error, result) => {
  store('idToken', result.idToken);
});

function logout() {
  store('idToken', null);
}

const notes = () => fetch('/notes', { headers: { Authorization: ['Bearer', store('idToken')].join(' ') } });
const me = (id) => send(`https://example.auth0.com/api/v2/users/${id}`, 'patch', { user_metadata: {} });

function send(url, method, body) {
  const headers = { Authorization: `Bearer ${store('idToken')}` };
  return fetch(url, { method: method || 'get', headers, body: JSON.stringify(body) });
}
