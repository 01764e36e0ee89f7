import { useAuth0, withAuthenticationRequired } from '@auth0/auth0-react';
import { useQuery } from '@tanstack/react-query';
import { getConfig } from './config';
function Profile() {
  const { user, getIdTokenClaims } = useAuth0();
  const { data } = useQuery({
    queryKey: ['me'],
    queryFn: async () => {
      const claims = await getIdTokenClaims();
      const res = await fetch(`https://${getConfig().domain}/api/v2/users/${user.sub}`, { headers: { Authorization: `Bearer ${claims.__raw}` } });
      return res.json();
    },
  });
  return <pre>{JSON.stringify(data)}</pre>;
}
export default withAuthenticationRequired(Profile);
