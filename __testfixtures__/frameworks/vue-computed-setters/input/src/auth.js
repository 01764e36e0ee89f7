import auth0 from 'auth0-js'
import Vue from 'vue'

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'id_token',
  scope: 'openid'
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
        this.token = result.idToken
        this.user = result.idTokenPayload
      })
    }
  }
})
