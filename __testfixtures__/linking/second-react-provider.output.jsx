import { createContext } from 'react';
import { Auth0Provider, useAuth0 } from '@auth0/auth0-react';

const domain = 'acme.auth0.com';
const secondAccount = createContext(null);

const Provider = ({ children, ...props }) => (
  <Auth0Provider domain={domain} clientId="abc" {...props}>
    {children}
  </Auth0Provider>
);

function LinkButton() {
  const primary = useAuth0();
  const secondary = useAuth0(secondAccount);
  const link = async () => {
    const own = await primary.getIdTokenClaims();
    const other = await secondary.getIdTokenClaims();
    await fetch(`https://${domain}/api/v2/users/${own.sub}/identities`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${await primary.getAccessTokenSilently()}` },
      body: JSON.stringify({ link_with: other.__raw }),
    });
  };
  return <button onClick={link}>Link</button>;
}

export const App = () => (
  <Provider authorizationParams={{
    audience: `https://${domain}/api/v2/`,
    scope: 'openid profile update:current_user_identities'
  }}>
    <Provider context={secondAccount} authorizationParams={{ scope: 'openid' }}>
      <LinkButton />
    </Provider>
  </Provider>
);
