import auth0 from 'auth0-js'
import Vue from 'vue'
import { rememberAccessToken } from './access-tokens.js'

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid update:current_user_metadata'
})

Vue.prototype.$auth = new Vue({
  data: { user: null },
  computed: {
    token: {
      get () { return sessionStorage.getItem('jwt') },
      set (value) { sessionStorage.setItem('jwt', value) }
    }
  },
  methods: {
    finish () {
      webAuth.parseHash((error, result) => {
        rememberAccessToken(result.idToken, result.accessToken)
        this.token = result.idToken
        this.user = result.idTokenPayload
      })
    }
  }
})
