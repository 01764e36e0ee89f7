import auth0 from 'auth0-js';
export function useAuth() {
  const token = useCookie<string | null>('token');
  const config = useRuntimeConfig();
  const client = () => new auth0.WebAuth({ domain: config.public.auth0Domain, clientID: 'x', responseType: 'token id_token', scope: 'openid' });
  return {
    token,
    login: () => client().authorize(),
    callback: () => client().parseHash((e, r) => { token.value = r?.idToken ?? null; }),
    logout: () => { token.value = null; },
  };
}
