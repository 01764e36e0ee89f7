import { handleLogin } from '@auth0/nextjs-auth0';
export default (req, res) => handleLogin(req, res, {
  authorizationParams: {
    screen_hint: 'signup',
    audience: `${process.env.AUTH0_ISSUER_BASE_URL}/api/v2/`,
    scope: 'openid profile email read:current_user'
  }
});
