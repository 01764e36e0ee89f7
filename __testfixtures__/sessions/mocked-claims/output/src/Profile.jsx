import useSWR from 'swr';
import { useAuth0 } from '@auth0/auth0-react';
import { useToken } from './useToken';
import { accessTokenFor } from './access-tokens';
export function Profile() {
  const { user } = useAuth0();
  const getToken = useToken();
  const fetcher = async (url) => {
    const isManagementCall = String(url).startsWith('https://acme.auth0.com/api/v2/');
    return (await fetch(url, {
      headers: {
        Authorization: `Bearer ${isManagementCall
          ? accessTokenFor(await getToken())
          : (await getToken())}`
      }
    })).json();
  };
  const { data } = useSWR(user && `https://acme.auth0.com/api/v2/users/${user.sub}`, fetcher);
  const { data: plan } = useSWR('/api/plan', fetcher);
  return (
    <p>
      {data?.name} {plan?.name}
    </p>
  );
}
