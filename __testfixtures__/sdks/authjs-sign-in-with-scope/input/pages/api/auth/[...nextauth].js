import NextAuth from 'next-auth';
import Auth0 from 'next-auth/providers/auth0';
export default NextAuth({
  providers: [Auth0({ clientId: 'x', clientSecret: process.env.S, issuer: 'https://acme.auth0.com' })],
  callbacks: {
    jwt({ token, account }) { if (account) token.idToken = account.id_token; return token; },
  },
});
