import React from 'react';
import PropTypes from 'prop-types';
import auth0 from 'auth0-js';

let accessTokens = {};

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  accessTokens[idToken] = accessToken;
  const known = Object.keys(accessTokens);
  if (known.length > 20) delete accessTokens[known[0]];
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  return idToken.replace(/\S+$/, (token) => accessTokens[token] || token);
}

function forgetAccessTokens() {
  accessTokens = {};
}

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

class Profile extends React.Component {
  static propTypes = { token: PropTypes.string };

  componentDidMount() {
    const { token, userId } = this.props;
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessTokenFor(token)}` }
    });
  }

  render() {
    return <p>Profile</p>;
  }
}

export class App extends React.Component {
  state = { idToken: null };

  componentDidMount() {
    webAuth.parseHash((error, result) => {
      rememberAccessToken(result.idToken, result.accessToken);
      this.setState({ idToken: result.idToken });
    });
  }

  signOut = () => {
    forgetAccessTokens();
    return this.setState({ idToken: null });
  };

  render() {
    return this.state.idToken && <Profile token={this.state.idToken} userId="me" />;
  }
}
