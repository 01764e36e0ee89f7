import Auth0Lock from 'auth0-lock'
const lock = new Auth0Lock('cid', 'tix.auth0.com')
lock.on('authenticated', r => {
  localStorage.setItem('id_token', r.idToken)
  lock.getProfile(r.idToken, (e, p) => localStorage.setItem('profile', JSON.stringify(p)))
})
export const login = () => lock.show()
export const logout = () => { localStorage.removeItem('id_token'); localStorage.removeItem('profile') }
