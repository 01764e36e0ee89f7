import { auth0 } from '../lib/auth0';
export default async function Page() {
  const session = await auth0.getSession();
  if (!session) return <a href="/auth/login?scope=openid%20email&screen_hint=signup">Sign up</a>;
  const res = await fetch(`https://${process.env.AUTH0_DOMAIN}/api/v2/users/${session.user.sub}`, {
    headers: { Authorization: `Bearer ${session.tokenSet.accessToken}` },
  });
  return <p>{(await res.json()).name}</p>;
}
