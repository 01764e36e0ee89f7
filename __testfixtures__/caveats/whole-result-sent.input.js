import * as Sentry from '@sentry/browser';
import axios from 'axios';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

export const loadUser = (id) =>
  fetch('https://example.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') }
  });

function announce(session) {
  window.opener.postMessage(session, 'https://portal.example');
  window.parent.postMessage(session, location.origin);
}

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  fetch('https://api.example/session', { method: 'POST', body: JSON.stringify(result) });
  axios.post('/audit', { ...result, at: Date.now() });
  axios.post('/visits', result.idTokenPayload);
  Sentry.setContext('login', result);
  announce(result);
  console.log(result);
});
