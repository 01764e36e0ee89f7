import { Auth0Client } from '@auth0/nextjs-auth0/server';
export const auth0 = new Auth0Client({
  authorizationParameters: {
    audience: `https://${process.env.AUTH0_DOMAIN}/api/v2/`,
    scope: 'openid profile email offline_access read:current_user'
  }
});
