import useSWR from 'swr';
import { useAuth0 } from '@auth0/auth0-react';
import { useToken } from './useToken';
export function Profile() {
  const { user } = useAuth0();
  const getToken = useToken();
  const fetcher = async (url) =>
    (await fetch(url, { headers: { Authorization: `Bearer ${await getToken()}` } })).json();
  const { data } = useSWR(user && `https://acme.auth0.com/api/v2/users/${user.sub}`, fetcher);
  const { data: plan } = useSWR('/api/plan', fetcher);
  return (
    <p>
      {data?.name} {plan?.name}
    </p>
  );
}
