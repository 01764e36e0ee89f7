import Auth0Lock from 'auth0-lock';

const lock = new Auth0Lock('CLIENT_ID', 'acme.auth0.com');

lock.on('authenticated', (result) => localStorage.setItem('id_token', result.idToken));
