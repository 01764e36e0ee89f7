import React from 'react';
import auth0 from 'auth0-js';

const accessTokens = {};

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

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const Session = React.createContext();

export class Provider extends React.Component {
  state = {};

  componentDidMount() {
    webAuth.parseHash((error, { idToken, accessToken }) => {
      rememberAccessToken(idToken, accessToken);
      this.setState({ idToken });
    });
  }

  render() {
    return <Session.Provider value={this.state}>{this.props.children}</Session.Provider>;
  }
}

export class Profile extends React.Component {
  static contextType = Session;

  load = (userId) =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessTokenFor(this.context.idToken)}` }
    });

  render() {
    return <button onClick={this.load}>Load</button>;
  }
}
