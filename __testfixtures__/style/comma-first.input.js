var auth0 = require('auth0-js')
  , webAuth = new auth0.WebAuth(
    { domain: 'example.auth0.com'
    , clientID: 'client'
    , responseType: 'id_token'
    })
  , session
  , name

webAuth.parseHash(function (error, result) {
  session =
    { idToken: result.idToken
    , state: result.state
    }
})

exports.client = function () {
  return new auth0.Management({ domain: 'example.auth0.com', token: session.idToken })
}