import { verifySession } from '@/lib/dal';
export default async function Page() {
  const { userId, token } = await verifySession();
  const me = await fetch(`https://${process.env.AUTH0_DOMAIN}/api/v2/users/${encodeURIComponent(userId)}`, { headers: { Authorization: `Bearer ${token}` }, cache: 'no-store' }).then((r) => r.json());
  const plan = await fetch(`${process.env.API_URL}/plan`, { headers: { Authorization: `Bearer ${token}` } }).then((r) => r.json());
  return <p>{me.name} {plan.name}</p>;
}
