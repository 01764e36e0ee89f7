const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid update:current_user_metadata'
});

function store(key, value) {
  if (value === undefined) return localStorage.getItem(key);
  if (value === null) localStorage.removeItem(key);
  else localStorage.setItem(key, value);
}

webAuth.parseHash((error, result) => {
  store('idToken', result.idToken);
  store('accessToken', result.accessToken);
});

function logout() {
  store('idToken', null);
  store('accessToken', null);
}

const notes = () => fetch('/notes', { headers: { Authorization: ['Bearer', store('idToken')].join(' ') } });
const me = (id) => send(`https://example.auth0.com/api/v2/users/${id}`, 'patch', { user_metadata: {} });

function send(url, method, body) {
  const isManagementCall = url.startsWith('https://example.auth0.com/api/v2/');
  const headers = { Authorization: `Bearer ${isManagementCall ? store('accessToken') : store('idToken')}` };
  return fetch(url, { method: method || 'get', headers, body: JSON.stringify(body) });
}
