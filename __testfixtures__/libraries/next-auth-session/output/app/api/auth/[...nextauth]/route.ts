import NextAuth from 'next-auth';
import Auth0Provider from 'next-auth/providers/auth0';
const handler = NextAuth({
  providers: [Auth0Provider({
    clientId: 'abc',
    clientSecret: process.env.AUTH0_SECRET!,
    issuer: 'https://shop.eu.auth0.com',
    authorization: {
      params: { audience: 'https://shop.eu.auth0.com/api/v2/', scope: 'openid profile email read:current_user' }
    }
  })],
  callbacks: {
    jwt: ({ token, account }) => (account ? { ...token, idToken: account.id_token, accessToken: account.access_token } : token),
    session: ({ session, token }) => ({ ...session, idToken: token.idToken, accessToken: token.accessToken, sub: token.sub }),
  },
});
export { handler as GET, handler as POST };
