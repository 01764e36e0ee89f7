import { handleAuth, handleLogin } from '@auth0/nextjs-auth0';

export default handleAuth({
  login: (req, res) => handleLogin(req, res, {
    authorizationParams: {
      audience: `${process.env.AUTH0_ISSUER_BASE_URL}/api/v2/`,
      scope: 'openid email read:current_user'
    }
  })
});
