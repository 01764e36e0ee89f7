const { Authentication, Management } = require('auth0-js')

const domain = 'example.auth0.com'
const realm = 'Username-Password-Authentication'
const client = new Authentication({ domain, clientID: 'merge-accounts' })

let current = null

exports.signIn = (username, password, done) => {
  client.login({ realm, username, password, scope: 'openid' }, (err, result) => {
    if (err) return done(err)
    client.userInfo(result.accessToken, (err, info) => {
      if (err) return done(err)
      current = { id: info.sub, idToken: result.idToken }
      done()
    })
  })
}

exports.merge = (username, password, done) => {
  client.login({ realm, username, password, scope: 'openid' }, (err, other) => {
    if (err) return done(err)
    const management = new Management({ domain, token: current.idToken })
    management.linkUser(current.id, other.idToken, done)
  })
}

exports.signOut = () => {
  current = null
}
