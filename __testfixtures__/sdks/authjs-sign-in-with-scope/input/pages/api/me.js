import { getToken } from 'next-auth/jwt';
export default async function handler(req, res) {
  const token = await getToken({ req });
  const r = await fetch(`https://acme.auth0.com/api/v2/users/${token.sub}`, { headers: { Authorization: `Bearer ${token.idToken}` } });
  res.json(await r.json());
}
