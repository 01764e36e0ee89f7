import { createAuth0, useAuth0 } from '@auth0/auth0-vue';

export const plugin = createAuth0({
  domain: 'acme.auth0.com',
  clientId: 'abc',
  authorizationParams: {
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid profile email read:current_user'
  }
});

export function useAccount() {
  const { getAccessTokenSilently, user } = useAuth0();
  return async () =>
    fetch(`https://acme.auth0.com/api/v2/users/${user.value.sub}`, {
      headers: { Authorization: `Bearer ${await getAccessTokenSilently()}` },
    });
}
