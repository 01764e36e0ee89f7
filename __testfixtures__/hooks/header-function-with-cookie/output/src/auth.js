import auth0 from 'auth0-js'
import Cookies from 'js-cookie'
import { forgetAccessTokens, rememberAccessToken } from './access-tokens'
const web = new auth0.WebAuth({
  domain: 'wiki.auth0.com',
  clientID: 'cid',
  responseType: 'token id_token',
  audience: 'https://wiki.auth0.com/api/v2/',
  scope: 'openid read:current_user'
})
export default {
  user: { authenticated: false },
  login () { web.authorize() },
  handle () {
    web.parseHash((e, r) => {
      rememberAccessToken(r.idToken, r.accessToken)
      Cookies.set('jwt', r.idToken, { expires: 1 })
      Cookies.set('sub', r.idTokenPayload.sub)
      this.user.authenticated = true
    })
  },
  checkAuth () {
    var jwt = Cookies.get('jwt')
    if (jwt) { this.user.authenticated = true } else { this.user.authenticated = false }
  },
  getAuthHeader () { return { Authorization: 'Bearer ' + Cookies.get('jwt') } },
  logout () { forgetAccessTokens(); Cookies.remove('jwt'); this.user.authenticated = false }
}
