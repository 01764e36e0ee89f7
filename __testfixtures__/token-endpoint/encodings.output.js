import axios from 'axios';
import qs from 'qs';

const TENANT = 'https://acme.auth0.com';
const TOKEN_URL = `${TENANT}/oauth/token`;

const getUser = (id, { data }) =>
  axios.get(`${TENANT}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${data.access_token}` } });

export async function asObject(id, username, password) {
  getUser(id, await axios.post(TOKEN_URL, {
    grant_type: 'password',
    username,
    password,
    audience: `${TENANT}/api/v2/`,
    scope: 'openid read:current_user'
  }));
}

export async function asJson(id, username, otp) {
  const body = JSON.stringify({
    grant_type: 'http://auth0.com/oauth/grant-type/passwordless/otp',
    realm: 'sms',
    username,
    otp,
    audience: `${TENANT}/api/v2/`,
    scope: 'openid profile email read:current_user',
  });
  getUser(id, await axios.post(TOKEN_URL, body));
}

export async function withQs(id, username, password) {
  getUser(id, await axios.post(TOKEN_URL, qs.stringify({
    username,
    password,
    grant_type: 'password',
    audience: `${TENANT}/api/v2/`,
    scope: 'openid read:current_user'
  })));
}

export async function asParams(id, username, password) {
  getUser(id, await axios.post(TOKEN_URL, new URLSearchParams({
    grant_type: 'password',
    username,
    password,
    audience: `${TENANT}/api/v2/`,
    scope: 'openid profile email read:current_user'
  })));
}

export async function asPairs(id, username, password) {
  const form = new URLSearchParams([
    ['grant_type', 'password'],
    ['audience', `${TENANT}/api/v2/`],
    ['scope', 'openid profile email read:current_user'],
    ['username', username],
    ['password', password],
  ]);
  getUser(id, await axios.post(TOKEN_URL, form));
}

export async function byAppend(id, username, password) {
  const form = new URLSearchParams();
  form.append('grant_type', 'password');
  form.append('audience', `${TENANT}/api/v2/`);
  form.append('username', username);
  form.append('password', password);
  form.append('scope', 'openid read:current_user');
  getUser(id, await axios.post(TOKEN_URL, form));
}

export async function asString(id, username, password) {
  getUser(
    id,
    await axios.post(
      TOKEN_URL,
      `grant_type=password&username=${username}&password=${password}&audience=${TENANT}/api/v2/&scope=openid%20read:current_user`
    )
  );
}
