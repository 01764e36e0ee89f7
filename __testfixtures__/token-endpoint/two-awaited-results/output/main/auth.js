const axios = require('axios');
const keytar = require('keytar');
const { domain, clientId } = require('../env.json');
const { forgetAccessTokens, rememberAccessToken } = require('./access-tokens');
let idToken = null;
async function signIn(username, password) {
  const { data } = await axios.post(`https://${domain}/oauth/token`, {
    grant_type: 'password',
    client_id: clientId,
    username,
    password,
    audience: `https://${domain}/api/v2/`,
    scope: 'openid profile offline_access read:current_user'
  });
  rememberAccessToken(data.id_token, data.access_token);
  idToken = data.id_token;
  await keytar.setPassword('acme', 'refresh', data.refresh_token);
}
async function restore() {
  const refresh_token = await keytar.getPassword('acme', 'refresh');
  if (!refresh_token) return false;
  const result = await axios.post(`https://${domain}/oauth/token`, { grant_type: 'refresh_token', client_id: clientId, refresh_token });
  idToken = rememberAccessToken(result.data.id_token, result.data.access_token);
  if (!idToken) { return false; }
  const tokens = await axios.post(`https://${domain}/oauth/token`, { grant_type: 'refresh_token', client_id: clientId, refresh_token });
  idToken = rememberAccessToken(tokens.data.id_token, tokens.data.access_token);
  return true;
}
async function signOut() {
  forgetAccessTokens();
  idToken = null;
  await keytar.deletePassword('acme', 'refresh');
}
module.exports = { signIn, restore, signOut, getIdToken: () => idToken };
