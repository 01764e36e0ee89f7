const axios = require('axios');
const keytar = require('keytar');
const { domain, clientId } = require('../env.json');
let idToken = null;
async function signIn(username, password) {
  const { data } = await axios.post(`https://${domain}/oauth/token`, { grant_type: 'password', client_id: clientId, username, password, scope: 'openid profile offline_access' });
  idToken = data.id_token;
  await keytar.setPassword('acme', 'refresh', data.refresh_token);
}
async function restore() {
  const refresh_token = await keytar.getPassword('acme', 'refresh');
  if (!refresh_token) return false;
  idToken = (await axios.post(`https://${domain}/oauth/token`, { grant_type: 'refresh_token', client_id: clientId, refresh_token })).data.id_token;
  if (!idToken) { return false; }
  idToken = (await axios.post(`https://${domain}/oauth/token`, { grant_type: 'refresh_token', client_id: clientId, refresh_token })).data.id_token;
  return true;
}
async function signOut() {
  idToken = null;
  await keytar.deletePassword('acme', 'refresh');
}
module.exports = { signIn, restore, signOut, getIdToken: () => idToken };
