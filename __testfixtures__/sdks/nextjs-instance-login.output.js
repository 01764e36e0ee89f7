import { initAuth0 } from '@auth0/nextjs-auth0';

const auth0 = initAuth0({
  issuerBaseURL: 'https://acme.auth0.com',
  authorizationParams: {
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid profile email read:current_user'
  }
});

export function login(req, res) {
  return auth0.handleLogin(req, res, { authorizationParams: { scope: 'openid email read:current_user' } });
}

export async function me(req, res) {
  const { user, accessToken } = await auth0.getSession(req, res);
  const answer = await fetch(`https://acme.auth0.com/api/v2/users/${user.sub}`, {
    headers: { Authorization: `Bearer ${accessToken}` },
  });
  res.json(await answer.json());
}
