const fetch = require('node-fetch');
const D = 'https://acme.auth0.com';
module.exports = async function (username, password) {
  const res = await fetch(D + '/oauth/token', {
    method: 'POST',
    body: new URLSearchParams({
      grant_type: 'password',
      username,
      password,
      client_id: 'x',
      audience: D + '/api/v2/',
      scope: 'openid profile email read:current_user'
    }),
  });
  const t = await res.json();
  const info = await (
    await fetch(D + '/userinfo', { headers: { Authorization: 'Bearer ' + t.access_token } })
  ).json();
  const url = new URL(D);
  url.pathname = '/api/v2/users/' + info.sub;
  return fetch(url, { headers: { Authorization: 'Bearer ' + t.access_token } });
};
