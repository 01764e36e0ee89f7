import Auth0Lock from 'auth0-lock'

export default class AuthService {
  constructor(clientId, domain, onChange) {
    this.domain = domain
    this.onChange = onChange
    this.lock = new Auth0Lock(clientId, domain, { avatar: null })
    this.lock.on('authenticated', this.onAuthenticated.bind(this))
  }

  onAuthenticated(authResult) {
    localStorage.setItem('id_token', authResult.idToken)
    this.lock.getUserInfo(authResult.accessToken, (error, profile) => {
      if (error) return
      localStorage.setItem('profile', JSON.stringify(profile))
      this.onChange()
    })
  }

  getProfile() {
    return JSON.parse(localStorage.getItem('profile'))
  }

  updateMetadata(metadata) {
    const profile = this.getProfile()
    return fetch(`https://${this.domain}/api/v2/users/${profile.user_id}`, {
      method: 'PATCH',
      headers: {
        'Content-Type': 'application/json',
        'Authorization': 'Bearer ' + localStorage.getItem('id_token')
      },
      body: JSON.stringify({ user_metadata: metadata })
    }).then(response => response.ok)
  }

  login() {
    this.lock.show()
  }

  logout() {
    localStorage.removeItem('id_token')
    localStorage.removeItem('profile')
    this.onChange()
  }
}
