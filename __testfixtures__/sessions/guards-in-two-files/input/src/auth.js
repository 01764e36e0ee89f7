import auth0 from 'auth0-js'
const webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', redirectUri: location.origin + '/callback', responseType: 'id_token', scope: 'openid email' })
export function login () { webAuth.authorize() }
export function handleCallback (done) {
  webAuth.parseHash((err, result) => {
    if (err) return done(err)
    localStorage.setItem('id_token', result.idToken)
    localStorage.setItem('user_id', result.idTokenPayload.sub)
    done()
  })
}
export function logout () {
  localStorage.removeItem('id_token')
  localStorage.removeItem('user_id')
}
export function isLoggedIn () {
  return !!localStorage.getItem('id_token')
}
