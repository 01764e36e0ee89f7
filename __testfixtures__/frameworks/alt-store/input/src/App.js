var React = require('react');
var $ = require('jquery');
var Auth0Lock = require('auth0-lock').default;
var AuthActions = require('./AuthActions');
var AuthStore = require('./AuthStore');
module.exports = React.createClass({
  componentWillMount: function () {
    var self = this;
    this.lock = new Auth0Lock('cid', 'votes.auth0.com');
    this.lock.on('authenticated', function (r) {
      self.lock.getProfile(r.idToken, function (err, profile) {
        AuthActions.loggedIn({ token: r.idToken, profile: profile });
      });
    });
  },
  save: function () {
    var s = AuthStore.getState();
    $.ajax({ url: 'https://votes.auth0.com/api/v2/users/' + s.profile.user_id, method: 'PATCH', data: { user_metadata: { party: 'x' } }, headers: { Authorization: 'Bearer ' + s.token } });
  },
  render: function () { return <a onClick={this.save}>{AuthStore.getState().profile.user_metadata.party}</a>; }
});
