import auth0 from 'auth0-js'
import store from '@/store'

const webAuth = new auth0.WebAuth({
  domain: process.env.VUE_APP_AUTH0_DOMAIN,
  clientID: process.env.VUE_APP_AUTH0_CLIENT,
  redirectUri: location.origin + '/callback',
  responseType: 'token id_token',
  scope: 'openid profile'
})

export const login = () => webAuth.authorize()
export function handle () {
  webAuth.parseHash((err, { idToken, idTokenPayload }) => {
    if (err) return
    store.dispatch('auth/login', { token: idToken, user: idTokenPayload })
  })
}
