'use client';
import { useSession } from 'next-auth/react';
export default function Page() {
  const { data } = useSession();
  return <button onClick={() => fetch(`https://shop.eu.auth0.com/api/v2/users/${data.sub}`, { headers: { Authorization: `Bearer ${data.accessToken}` } })} />;
}
