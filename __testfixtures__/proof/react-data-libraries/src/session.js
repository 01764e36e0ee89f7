import { useQuery } from '@tanstack/react-query';
import { WebAuth } from 'auth0-js';

export const domain = 'example.auth0.com';

export const webAuth = new WebAuth({
  domain,
  clientID: 'account',
  redirectUri: `${window.location.origin}/callback`,
  responseType: 'id_token',
  scope: 'openid',
});

const readCallback = () =>
  new Promise((resolve, reject) => {
    webAuth.parseHash((error, result) => (error ? reject(error) : resolve(result)));
  });

export function useSession() {
  const { data } = useQuery({
    queryKey: ['session'],
    queryFn: readCallback,
    staleTime: Infinity,
    select: (result) => result && { token: result.idToken, userId: result.idTokenPayload.sub },
  });
  return data;
}
