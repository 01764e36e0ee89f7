import { ApolloClient, createHttpLink } from '@apollo/client';
import { setContext } from '@apollo/client/link/context';
const authLink = setContext((_, { headers }) => ({ headers: { ...headers, authorization: `Bearer ${localStorage.getItem('access_token')}` } }));
export default new ApolloClient({ link: authLink.concat(createHttpLink({ uri: 'https://api.graph.cool/simple/v1/x' })) });
