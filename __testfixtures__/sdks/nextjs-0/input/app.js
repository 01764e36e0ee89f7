import { initAuth0 } from '@auth0/nextjs-auth0';

const auth0 = initAuth0({
  domain: 'acme.auth0.com',
  clientId: 'abc',
  scope: 'openid profile',
  session: { storeIdToken: true },
});

export default async function me(req, res) {
  const { user, idToken } = await auth0.getSession(req);
  const answer = await fetch(`https://acme.auth0.com/api/v2/users/${user.sub}`, {
    headers: { Authorization: `Bearer ${idToken}` },
  });
  res.json(await answer.json());
}
