import { handleAuth, handleLogin, handleCallback } from '@auth0/nextjs-auth0';
export default handleAuth({
  signup: handleLogin({ authorizationParams: { screen_hint: 'signup' } }),
  callback: handleCallback({
    afterCallback: (_req: any, _res: any, session: any) => {
      // keep the cookie small
      delete session.accessToken;
      delete session.refreshToken;
      return session;
    },
  }),
});
