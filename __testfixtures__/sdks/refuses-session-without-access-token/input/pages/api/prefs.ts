import { getSession, withApiAuthRequired } from '@auth0/nextjs-auth0';
export default withApiAuthRequired(async (req, res) => {
  const { idToken, user } = (await getSession(req, res))!;
  await fetch(`${process.env.HASURA_URL}/v1/graphql`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${idToken}` },
  });
  const r = await fetch(`${process.env.AUTH0_ISSUER_BASE_URL}/api/v2/users/${user.sub}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${idToken}`, 'Content-Type': 'application/json' },
    body: JSON.stringify({ user_metadata: req.body }),
  });
  res.status(r.status).end();
});
