import { Auth0Provider, withAuth0 } from '@auth0/auth0-react';
import { Component } from 'react';

class Account extends Component {
  async componentDidMount() {
    const claims = await this.props.auth0.getIdTokenClaims();
    await fetch(`https://acme.auth0.com/api/v2/users/${claims.sub}`, {
      headers: { Authorization: `Bearer ${claims.__raw}` },
    });
  }
}

const Connected = withAuth0(Account);

export const App = () => (
  <Auth0Provider
    domain="acme.auth0.com"
    clientId="abc"
  >
    <Connected />
  </Auth0Provider>
);
