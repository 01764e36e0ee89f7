import Auth0Lock from 'auth0-lock'
const lock = new Auth0Lock('cid', 'tix.auth0.com', {
  auth: {
    audience: 'https://tix.auth0.com/api/v2/',
    params: { scope: 'openid profile email update:current_user_metadata read:current_user' },
    responseType: 'token id_token'
  }
})

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function getFullProfile(client, origin, accessToken, callback) {
  client.getUserInfo(accessToken, (error, claims) => {
    if (error) return callback(error)
    fetch(`${origin}/api/v2/users/${encodeURIComponent(claims.sub)}`, {
      headers: { Authorization: `Bearer ${accessToken}` }
    }).then((response) => {
      if (response.ok) return response.json()
      throw new Error(`Could not load the profile: ${response.status}`)
    }).then((user) => {
      Object.assign(claims, user)
      callback(null, claims)
    }, callback)
  })
}

lock.on('authenticated', r => {
  localStorage.setItem('id_token', r.idToken)
  localStorage.setItem('access_token', r.accessToken)
  getFullProfile(lock, 'https://tix.auth0.com', r.accessToken, (e, p) => localStorage.setItem(
    'profile',
    JSON.stringify(p)
  ))
})
export const login = () => lock.show()
export const logout = () => {
  localStorage.removeItem('id_token');
  localStorage.removeItem('access_token');
  localStorage.removeItem('profile')
}
