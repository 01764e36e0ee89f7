function signIn() {
  new auth0.WebAuth({
    domain: AUTH0_DOMAIN,
    clientID: AUTH0_CLIENT_ID,
    audience: 'https://' + AUTH0_DOMAIN + '/api/v2/'
  }).authorize({
    responseType: 'token id_token',
    scope: 'openid read:current_user'
  });
}
