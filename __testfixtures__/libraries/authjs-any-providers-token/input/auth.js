import NextAuth from 'next-auth';
import Auth0 from 'next-auth/providers/auth0';
import Google from 'next-auth/providers/google';

export const { handlers, auth } = NextAuth({
  providers: [Auth0({ issuer: 'https://acme.auth0.com' }), Google],
  callbacks: {
    jwt({ token, account }) {
      if (account?.provider === 'auth0') token.idToken = account.id_token;
      if (account) token.accessToken = account.access_token;
      return token;
    },
    session({ session, token }) {
      session.idToken = token.idToken;
      session.user.id = token.sub;
      session.accessToken = token.accessToken;
      return session;
    },
  },
});
