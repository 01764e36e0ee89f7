import { getSession } from '@auth0/nextjs-auth0';

export default async function me(req, res) {
  const { user, idToken } = await getSession(req, res);
  const answer = await fetch(`https://acme.auth0.com/api/v2/users/${user.sub}`, {
    headers: { Authorization: `Bearer ${idToken}` },
  });
  res.json(await answer.json());
}
