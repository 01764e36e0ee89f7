import NextAuth from 'next-auth';
import Auth0 from 'next-auth/providers/auth0';

export const { handlers, auth } = NextAuth({
  providers: [Auth0({ issuer: 'https://acme.auth0.com' })],
  callbacks: {
    jwt({ token, account }) {
      if (account) token.idToken = account.id_token;
      return token;
    },
    session({ session, token }) {
      session.idToken = token.idToken;
      session.user.id = token.sub;
      return session;
    },
  },
});
