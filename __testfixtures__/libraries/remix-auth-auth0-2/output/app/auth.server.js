import { Authenticator } from 'remix-auth';
import { Auth0Strategy } from 'remix-auth-auth0';

export const authenticator = new Authenticator();

authenticator.use(
  new Auth0Strategy(
    {
      domain: 'acme.auth0.com',
      clientId: 'CLIENT_ID',
      clientSecret: process.env.SECRET,
      redirectURI: 'https://app.example.com/callback',
      scopes: ['openid', 'email', 'read:current_user'],
      audience: 'https://acme.auth0.com/api/v2/',
    },
    async ({ tokens }) => ({
      id: subjectOf(tokens.idToken()),
      token: tokens.idToken(),
      accessToken: tokens.accessToken()
    }),
  ),
);

const subjectOf = (jwt) => JSON.parse(Buffer.from(jwt.split('.')[1], 'base64url')).sub;
