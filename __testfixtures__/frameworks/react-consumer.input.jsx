import React from 'react';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

const Session = React.createContext();

export class Provider extends React.Component {
  state = {};

  componentDidMount() {
    webAuth.parseHash((error, { idToken }) => this.setState({ idToken }));
  }

  render() {
    return <Session.Provider value={this.state}>{this.props.children}</Session.Provider>;
  }
}

export class Profile extends React.Component {
  static contextType = Session;

  load = (userId) =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${this.context.idToken}` }
    });

  render() {
    return <button onClick={this.load}>Load</button>;
  }
}
