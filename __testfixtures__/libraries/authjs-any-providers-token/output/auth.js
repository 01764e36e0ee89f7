import NextAuth from 'next-auth';
import Auth0 from 'next-auth/providers/auth0';
import Google from 'next-auth/providers/google';

export const { handlers, auth } = NextAuth({
  providers: [Auth0({
    issuer: 'https://acme.auth0.com',
    authorization: {
      params: {
        audience: 'https://acme.auth0.com/api/v2/',
        scope: 'openid profile email read:current_user'
      }
    }
  }), Google],
  callbacks: {
    jwt({ token, account }) {
      if (account?.provider === 'auth0') {
        token.idToken = account.id_token;
        token.managementToken = account.access_token;
      }
      if (account) token.accessToken = account.access_token;
      return token;
    },
    session({ session, token }) {
      session.idToken = token.idToken;
      session.managementToken = token.managementToken;
      session.user.id = token.sub;
      session.accessToken = token.accessToken;
      return session;
    },
  },
});
