import React from 'react';
import PropTypes from 'prop-types';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

class Profile extends React.Component {
  static propTypes = { token: PropTypes.string };

  componentDidMount() {
    const { token, userId } = this.props;
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${token}` }
    });
  }

  render() {
    return <p>Profile</p>;
  }
}

export class App extends React.Component {
  state = { idToken: null };

  componentDidMount() {
    webAuth.parseHash((error, result) => this.setState({ idToken: result.idToken }));
  }

  signOut = () => this.setState({ idToken: null });

  render() {
    return this.state.idToken && <Profile token={this.state.idToken} userId="me" />;
  }
}
