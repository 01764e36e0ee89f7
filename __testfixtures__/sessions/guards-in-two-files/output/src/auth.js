import auth0 from 'auth0-js'
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  redirectUri: location.origin + '/callback',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid email read:current_user'
})
export function login () { webAuth.authorize() }
export function handleCallback (done) {
  webAuth.parseHash((err, result) => {
    if (err) return done(err)
    localStorage.setItem('id_token', result.idToken)
    localStorage.setItem('access_token', result.accessToken)
    localStorage.setItem('access_token_expires_at', String(Date.now() + result.expiresIn * 1000))
    localStorage.setItem('user_id', result.idTokenPayload.sub)
    done()
  })
}
export function logout () {
  localStorage.removeItem('id_token')
  localStorage.removeItem('access_token')
  localStorage.removeItem('access_token_expires_at')
  localStorage.removeItem('user_id')
}
export function isLoggedIn () {
  return !!localStorage.getItem('id_token') && Date.now() < Number(localStorage.getItem('access_token_expires_at'))
}
