import auth0 from 'auth0-js'
import Vue from 'vue'

let webAuth = new auth0.WebAuth({
  domain: 'storyblok.auth0.com',
  clientID: 'abc',
  redirectUri: 'http://localhost:8080/callback',
  audience: 'https://storyblok.auth0.com/userinfo',
  responseType: 'token id_token',
  scope: 'openid profile'
})

let auth = new Vue({ data: { token: null, accessToken: null, user: null },
  methods: {
    login () { webAuth.authorize() },
    logout () {
      localStorage.removeItem('access_token')
      localStorage.removeItem('id_token')
      localStorage.removeItem('user')
    },
    handleAuthentication () {
      return new Promise((resolve, reject) => {
        webAuth.parseHash((err, authResult) => {
          if (authResult && authResult.accessToken && authResult.idToken) {
            this.accessToken = authResult.accessToken
            this.token = authResult.idToken
            this.user = authResult.idTokenPayload
            resolve()
          } else if (err) {
            reject(err)
          }
        })
      })
    }
  }
})

export default {
  install: function (Vue) {
    Vue.prototype.$auth = auth
  }
}
