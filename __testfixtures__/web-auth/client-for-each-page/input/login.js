function signIn() {
  new auth0.WebAuth({ domain: AUTH0_DOMAIN, clientID: AUTH0_CLIENT_ID }).authorize({
    responseType: 'id_token',
    scope: 'openid'
  });
}
