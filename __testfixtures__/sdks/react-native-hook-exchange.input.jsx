import { Auth0Provider, useAuth0 } from 'react-native-auth0';

function SignIn({ id, code, verifier, redirectUri }) {
  const { authorizeWithExchange } = useAuth0();
  const start = () =>
    open('https://acme.auth0.com/authorize?response_type=code&client_id=abc&scope=openid');
  const finish = async () => {
    const credentials = await authorizeWithExchange({ code, verifier, redirectUri });
    return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
      headers: { Authorization: `Bearer ${credentials.idToken}` },
    });
  };
  return <Form onStart={start} onFinish={finish} />;
}

export const App = () => (
  <Auth0Provider domain="acme.auth0.com" clientId="abc">
    <SignIn />
  </Auth0Provider>
);
