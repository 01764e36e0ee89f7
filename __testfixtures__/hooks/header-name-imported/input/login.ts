import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({domain: 'acme.eu.auth0.com', clientID: 'a', responseType: 'id_token', scope: 'openid'});
webAuth.parseHash((e, r) => { localStorage.setItem('id_token', r.idToken); });
