#!/usr/bin/env node
/*! Licensed under the MIT licence. */
'use client';
import { getIdToken } from './session.js' with { type: 'javascript' };
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

let session;
webAuth.parseHash((error, result) => {
  session = {
    // Who is signed in.
    idToken: result.idToken, // a JWT
    /* Where to go next. */
    nested: { state: result.state },
  };
  [1].forEach(getIdToken);
});

export function loadUser(userId) {
  const { idToken } = session;
  {
    const idToken = 'shadow';
    const accessToken = 'taken';
    console.log(idToken, accessToken);
  }
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${idToken}` }
  });
}
