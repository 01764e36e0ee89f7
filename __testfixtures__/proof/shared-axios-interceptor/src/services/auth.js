import { WebAuth } from 'auth0-js'

const TOKEN_KEY = 'reader/idToken'
const USER_KEY = 'reader/user'

const webAuth = new WebAuth({
  domain: 'example.auth0.com',
  clientID: 'reader',
  redirectUri: 'https://app.example.com/',
  responseType: 'token id_token',
  scope: 'openid profile'
})

export default {
  login: () => webAuth.authorize(),

  logout () {
    localStorage.removeItem(TOKEN_KEY)
    localStorage.removeItem(USER_KEY)
  },

  init (ready) {
    webAuth.parseHash((_, authResult) => {
      if (authResult) {
        localStorage.setItem(TOKEN_KEY, authResult.idToken)
        localStorage.setItem(USER_KEY, authResult.idTokenPayload.sub)
      }
      ready()
    })
  },

  get token () {
    return localStorage.getItem(TOKEN_KEY)
  },

  get userId () {
    return localStorage.getItem(USER_KEY)
  }
}
