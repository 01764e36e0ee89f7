var React = require('react');
var $ = require('jquery');
var Auth0Lock = require('auth0-lock').default;
var AuthActions = require('./AuthActions');
var AuthStore = require('./AuthStore');

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  var tokens = JSON.parse(localStorage.getItem('auth0_access_tokens') || '{}');
  tokens[idToken] = accessToken;
  var known = Object.keys(tokens);
  if (known.length > 20) delete tokens[known[0]];
  localStorage.setItem('auth0_access_tokens', JSON.stringify(tokens));
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  var tokens = JSON.parse(localStorage.getItem('auth0_access_tokens') || '{}');
  return idToken.replace(/\S+$/, function (token) { return tokens[token] || token; });
}


// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function getFullProfile(client, origin, accessToken, callback) {
  client.getUserInfo(accessToken, function (error, claims) {
    if (error) return callback(error);
    $.ajax({
      url: origin + '/api/v2/users/' + encodeURIComponent(claims.sub),
      headers: { Authorization: 'Bearer ' + accessToken }
    }).then(function (user) {
      $.extend(claims, user);
      callback(null, claims);
    }, callback);
  });
}

module.exports = React.createClass({
  componentWillMount: function () {
    var self = this;
    this.lock = new Auth0Lock('cid', 'votes.auth0.com', {
      auth: {
        audience: 'https://votes.auth0.com/api/v2/',
        params: { scope: 'openid profile email update:current_user_metadata read:current_user' },
        responseType: 'token id_token'
      }
    });
    this.lock.on('authenticated', function (r) {
      getFullProfile(self.lock, 'https://votes.auth0.com', r.accessToken, function (err, profile) {
        rememberAccessToken(r.idToken, r.accessToken);
        AuthActions.loggedIn({ token: r.idToken, profile: profile });
      });
    });
  },
  save: function () {
    var s = AuthStore.getState();
    $.ajax({ url: 'https://votes.auth0.com/api/v2/users/' + s.profile.user_id, method: 'PATCH', data: { user_metadata: { party: 'x' } }, headers: { Authorization: 'Bearer ' + accessTokenFor(s.token) } });
  },
  render: function () { return <a onClick={this.save}>{AuthStore.getState().profile.user_metadata.party}</a>; }
});
