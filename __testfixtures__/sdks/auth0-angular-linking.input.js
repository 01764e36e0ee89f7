angular
  .module('app', ['auth0'])
  .config(function (authProvider) {
    authProvider.init({ domain: 'example.auth0.com', clientID: 'abc' });
  })
  .controller('Accounts', function (auth) {
    this.link = function (connection) {
      auth.linkAccount(auth.idToken, auth.profile, { connection: connection });
    };
    this.unlink = function (provider, id) {
      return auth.unLinkAccount(auth.idToken, auth.profile.user_id, provider, id).then(this.reload);
    };
  });
