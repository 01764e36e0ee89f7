import { createAuth0, useAuth0 } from '@auth0/auth0-vue';

export const auth = createAuth0({
  domain: 'acme.auth0.com',
  clientId: 'client',
  authorizationParams: { audience: 'https://api.acme.example' },
});

export function useProfile() {
  const { getAccessTokenSilently } = useAuth0();
  return async (id) =>
    fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
      headers: {
        Authorization: `Bearer ${await getAccessTokenSilently({
          authorizationParams: {
            audience: 'https://acme.auth0.com/api/v2/',
            scope: 'read:current_user'
          }
        })}`
      },
    });
}
