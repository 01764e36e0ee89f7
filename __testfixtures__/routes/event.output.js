import { EventEmitter } from 'events';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const bus = new EventEmitter();
webAuth.parseHash((error, result) => bus.emit('signed-in', result.idTokenPayload.sub, result.idToken, result.accessToken));

bus.on('signed-in', (userId, idToken, accessToken) => {
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessToken}` }
  });
});
bus.on('signed-in', (userId, idToken) => {
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${idToken}` }
  });
});
