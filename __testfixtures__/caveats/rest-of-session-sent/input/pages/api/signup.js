import { handleLogin } from '@auth0/nextjs-auth0';
export default (req, res) => handleLogin(req, res, { authorizationParams: { screen_hint: 'signup' } });
