import { useAuth0 } from '@auth0/auth0-react';
import { ApolloClient, HttpLink } from '@apollo/client';
import { setContext } from '@apollo/client/link/context';
import { useApi } from './useApi';
export default function App() {
  const { user, getAccessTokenSilently } = useAuth0();
  const api = useApi();
  const authLink = setContext(async (_, { headers }) => ({ headers: { ...headers, authorization: `Bearer ${await getAccessTokenSilently()}` } }));
  const client = new ApolloClient({ link: authLink.concat(new HttpLink({ uri: 'https://acme.hasura.app/v1/graphql' })) });
  const load = () => Promise.all([api('/api/todos'), api(`https://acme.auth0.com/api/v2/users/${user.sub}`)]);
  return <button onClick={load}>Load</button>;
}
