'use strict';

const DOMAIN = process.env.AUTH0_DOMAIN || 'example.auth0.com';

async function readJson(response) {
  if (!response.ok) throw new Error(`Auth0 answered ${response.status}`);
  return response.json();
}

// The user's id is the subject of the ID token.
function subjectOf(jwt) {
  return JSON.parse(Buffer.from(jwt.split('.')[1], 'base64url').toString()).sub;
}

function requestTokens(username, password) {
  return fetch(`https://${DOMAIN}/oauth/token`, {
    method: 'POST',
    body: new URLSearchParams({
      grant_type: 'password',
      client_id: 'themectl',
      username,
      password,
      scope: 'openid',
    }),
  }).then(readJson);
}

function updateMetadata(idToken, metadata) {
  return fetch(`https://${DOMAIN}/api/v2/users/${encodeURIComponent(subjectOf(idToken))}`, {
    method: 'PATCH',
    headers: { authorization: `Bearer ${idToken}`, 'content-type': 'application/json' },
    body: JSON.stringify({ user_metadata: metadata }),
  }).then(readJson);
}

module.exports = { requestTokens, updateMetadata };
