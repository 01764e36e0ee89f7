import { createAuth0 } from '@auth0/auth0-vue'
export const auth0 = createAuth0({
  domain: 'acme.us.auth0.com',
  clientId: 'x',
  authorizationParams: {
    redirect_uri: window.location.origin,
    audience: 'https://acme.us.auth0.com/api/v2/',
    scope: 'openid profile email update:current_user_metadata'
  }
})
