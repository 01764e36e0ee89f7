import NextAuth from 'next-auth';
import Auth0 from 'next-auth/providers/auth0';
import Resend from 'next-auth/providers/resend';

const tenant = Auth0({
  issuer: 'https://acme.auth0.com',
  authorization: {
    params: {
      audience: 'https://acme.auth0.com/api/v2/',
      scope: 'openid profile email read:current_user'
    }
  }
});
const providers = [tenant, Resend];

export const { handlers, auth } = NextAuth({
  providers,
  callbacks: {
    jwt({ token, account }) {
      if (account) {
        token.idToken = account.id_token;
        token.accessToken = account.access_token;
      }
      return token;
    },
    session({ session, token }) {
      session.idToken = token.idToken;
      session.accessToken = token.accessToken;
      session.user.id = token.sub;
      return session;
    },
  },
});
