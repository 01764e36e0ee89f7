import axios from 'axios';
import { QueryClient } from 'react-query';
import { DOMAIN } from './auth';

const queryFn = async (context) => {
  const { data } = await axios.get(`https://${DOMAIN}/api/v2${context.queryKey[0]}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
  });
  return data;
};

export const queryClient = new QueryClient({ defaultOptions: { queries: { queryFn } } });
