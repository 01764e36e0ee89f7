import NextAuth from 'next-auth';
import Auth0 from 'next-auth/providers/auth0';
export default NextAuth({
  providers: [Auth0({
    clientId: 'x',
    clientSecret: process.env.S,
    issuer: 'https://acme.auth0.com',
    authorization: {
      params: { audience: 'https://acme.auth0.com/api/v2/', scope: 'openid profile email read:current_user' }
    }
  })],
  callbacks: {
    jwt({ token, account }) { if (account) {
      token.idToken = account.id_token;
      token.accessToken = account.access_token;
    } return token; },
  },
});
