import { Auth0Client } from '@auth0/auth0-spa-js'

export const domain = 'example.auth0.com'

export const auth0 = new Auth0Client({
  domain,
  clientId: 'invoices',
  cacheLocation: 'localstorage',
  authorizationParams: {
    audience: 'https://api.example.com/',
    scope: 'openid profile read:invoices',
    redirect_uri: window.location.origin
  }
})
