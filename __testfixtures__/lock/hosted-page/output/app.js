var webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});

document.querySelector('button').onclick = function () {
  webAuth.authorize();
};

webAuth.parseHash(function (error, result) {
  new auth0.Management({ domain: 'acme.auth0.com', token: result.accessToken }).getUser(result.idTokenPayload.sub, show);
});
