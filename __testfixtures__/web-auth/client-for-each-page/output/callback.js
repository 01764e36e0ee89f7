var parser = new auth0.WebAuth({ domain: AUTH0_DOMAIN, clientID: AUTH0_CLIENT_ID });

parser.parseHash(function (error, result) {
  new auth0.Management({ domain: AUTH0_DOMAIN, token: result.accessToken }).getUser(result.idTokenPayload.sub, show);
});
