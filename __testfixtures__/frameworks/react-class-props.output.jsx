import React from 'react';
import PropTypes from 'prop-types';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

class Profile extends React.Component {
  static propTypes = { token: PropTypes.string, accessToken: PropTypes.string };

  componentDidMount() {
    const { accessToken: token, userId } = this.props;
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${token}` }
    });
  }

  render() {
    return <p>Profile</p>;
  }
}

export class App extends React.Component {
  state = { idToken: null, accessToken: null };

  componentDidMount() {
    webAuth.parseHash((error, result) => this.setState({ idToken: result.idToken, accessToken: result.accessToken }));
  }

  signOut = () => this.setState({ idToken: null, accessToken: null });

  render() {
    return this.state.idToken && <Profile token={this.state.idToken} accessToken={this.state.accessToken} userId="me" />;
  }
}
