import auth0 from 'auth0-js'
import store from '@/store'
import { rememberAccessToken } from './access-tokens'

const webAuth = new auth0.WebAuth({
  domain: process.env.VUE_APP_AUTH0_DOMAIN,
  clientID: process.env.VUE_APP_AUTH0_CLIENT,
  redirectUri: location.origin + '/callback',
  responseType: 'token id_token',
  audience: 'https://' + process.env.VUE_APP_AUTH0_DOMAIN + '/api/v2/',
  scope: 'openid profile update:current_user_metadata'
})

export const login = () => webAuth.authorize()
export function handle () {
  webAuth.parseHash((err, { idToken, accessToken, idTokenPayload }) => {
    rememberAccessToken(idToken, accessToken)
    if (err) return
    store.dispatch('auth/login', { token: idToken, user: idTokenPayload })
  })
}
