var lock = new Auth0Lock('abc', 'acme.auth0.com', { closable: false });
var webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'id_token' });
