import { Auth0Provider, useAuth0 } from 'react-native-auth0';

const load = (id, token) =>
  fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${token}` },
  });

function SignIn({ id, username, password, challenge, otp, authSession, authResponse }) {
  const { loginWithPasswordRealm, passwordless, getTokenByPasskey } = useAuth0();
  const byPassword = async () => {
    const credentials = await loginWithPasswordRealm({
      username,
      password,
      realm: 'db',
      audience: 'https://acme.auth0.com/api/v2/',
      scope: 'openid profile email read:current_user'
    });
    return load(id, credentials.accessToken);
  };
  const byCode = async () => {
    const credentials = await passwordless.loginWithOTP({
      challenge,
      otp,
      audience: 'https://acme.auth0.com/api/v2/',
      scope: 'openid profile email read:current_user'
    });
    return load(id, credentials.accessToken);
  };
  const byPasskey = async () => {
    const credentials = await getTokenByPasskey({
      authSession,
      authResponse,
      audience: 'https://acme.auth0.com/api/v2/',
      scope: 'openid profile email read:current_user'
    });
    return load(id, credentials.accessToken);
  };
  return <Form onPassword={byPassword} onCode={byCode} onPasskey={byPasskey} />;
}

export const App = () => (
  <Auth0Provider domain="acme.auth0.com" clientId="abc">
    <SignIn />
  </Auth0Provider>
);
