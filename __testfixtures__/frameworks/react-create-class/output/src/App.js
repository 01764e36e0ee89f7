var React = require('react');
var Auth0Lock = require('auth0-lock').default;
var Profile = require('./Profile');
module.exports = React.createClass({
  getInitialState: function () { return { idToken: localStorage.getItem('idToken'), accessToken: localStorage.getItem('accessToken'), profile: JSON.parse(localStorage.getItem('profile')) }; },
  getDefaultProps: function () { return { clientID: 'abc', domain: 'trav.auth0.com' }; },
  componentWillMount: function () {
    this.lock = new Auth0Lock(this.props.clientID, this.props.domain, {
      oidcConformant: true,
      auth: {
        audience: `https://${this.props.domain}/api/v2/`,
        params: { scope: 'openid update:current_user_metadata profile' },
        responseType: 'token id_token'
      }
    });
    this.lock.on('authenticated', function (authResult) {
      this.lock.getUserInfo(authResult.accessToken, function (err, profile) {
        this.setProfile(authResult.idToken, profile, authResult.accessToken);
      }.bind(this));
    }.bind(this));
  },
  setProfile: function (idToken, profile, accessToken) {
    localStorage.setItem('idToken', idToken);
    localStorage.setItem('accessToken', accessToken);
    localStorage.setItem('profile', JSON.stringify(profile));
    this.setState({ idToken: localStorage.getItem('idToken'), accessToken: localStorage.getItem('accessToken'), profile: JSON.parse(localStorage.getItem('profile')) });
  },
  logout: function () {
    this.setState({ idToken: '', accessToken: '', profile: '' }, function () {
      localStorage.removeItem('idToken');
      localStorage.removeItem('accessToken');
      localStorage.removeItem('profile');
    });
  },
  render: function () {
    if (!this.state.idToken) return <a onClick={() => this.lock.show()}>Login</a>;
    return <Profile idToken={this.state.idToken} accessToken={this.state.accessToken} profile={this.state.profile} onLogout={this.logout} />;
  }
});
