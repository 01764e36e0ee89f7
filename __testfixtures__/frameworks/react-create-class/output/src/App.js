var React = require('react');
var Auth0Lock = require('auth0-lock').default;
var Profile = require('./Profile');
const { forgetAccessTokens, rememberAccessToken } = require('./access-tokens');
module.exports = React.createClass({
  getInitialState: function () { return { idToken: localStorage.getItem('idToken'), profile: JSON.parse(localStorage.getItem('profile')) }; },
  getDefaultProps: function () { return { clientID: 'abc', domain: 'trav.auth0.com' }; },
  componentWillMount: function () {
    this.lock = new Auth0Lock(this.props.clientID, this.props.domain, {
      auth: {
        audience: `https://${this.props.domain}/api/v2/`,
        params: { scope: 'openid profile email update:current_user_metadata' },
        responseType: 'token id_token'
      }
    });
    this.lock.on('authenticated', function (authResult) {
      this.lock.getUserInfo(authResult.accessToken, function (err, profile) {
        rememberAccessToken(authResult.idToken, authResult.accessToken);
        localStorage.setItem('access_token_expires_at', String(Date.now() + authResult.expiresIn * 1000));
        this.setProfile(authResult.idToken, profile);
      }.bind(this));
    }.bind(this));
  },
  setProfile: function (idToken, profile) {
    localStorage.setItem('idToken', idToken);
    localStorage.setItem('profile', JSON.stringify(profile));
    this.setState({ idToken: localStorage.getItem('idToken'), profile: JSON.parse(localStorage.getItem('profile')) });
  },
  logout: function () {
    this.setState({ idToken: '', profile: '' }, function () {
      forgetAccessTokens();
      localStorage.removeItem('idToken');
      localStorage.removeItem('access_token_expires_at');
      localStorage.removeItem('profile');
    });
  },
  render: function () {
    if (!this.state.idToken || Date.now() >= Number(localStorage.getItem('access_token_expires_at'))) return <a onClick={() => this.lock.show()}>Login</a>;
    return <Profile idToken={this.state.idToken} profile={this.state.profile} onLogout={this.logout} />;
  }
});
