const querystring = require('querystring');
const axios = require('axios');
const app = require('express')();

const issuer = process.env.AUTH0_ISSUER;

function loginQuery(state) {
  return querystring.stringify({
    response_type: 'code',
    client_id: 'abc',
    audience: `${issuer}/api/v2/`,
    scope: 'openid read:current_user',
    state
  });
}

app.get('/login', (req, res) => res.redirect(`${issuer}/authorize?${loginQuery(req.id)}`));

app.get('/callback', async (req, res) => {
  const { data } = await axios.post(`${issuer}/oauth/token`, { grant_type: 'authorization_code', code: req.query.code });
  const headers = { Authorization: `Bearer ${data.access_token}` };
  res.json((await axios.get(`${issuer}/api/v2/users/${req.query.id}`, { headers })).data);
});
