var auth0 = require('auth0-js')
  , webAuth = new auth0.WebAuth(
    { domain: 'example.auth0.com'
    , clientID: 'client'
    , responseType: 'token id_token'
    , audience: 'https://example.auth0.com/api/v2/'
    , scope: 'openid profile email read:current_user'
    })
  , session
  , name

webAuth.parseHash(function (error, result) {
  session =
    { idToken: result.idToken
    , accessToken: result.accessToken
    , state: result.state
    }
})

exports.client = function () {
  return new auth0.Management({ domain: 'example.auth0.com', token: session.accessToken })
}