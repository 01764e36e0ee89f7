import auth0 from "auth0-js"

const webAuth = new auth0.WebAuth({
  domain: "example.auth0.com",
  clientID: "client",
  responseType: "token id_token",
  audience: "https://example.auth0.com/api/v2/",
  scope: "openid profile email read:current_user"
})

webAuth.parseHash((error, result) => {
  if (error) {
    localStorage.removeItem("id_token") // stale
    localStorage.removeItem("access_token")
  } else {
    localStorage.setItem("id_token", result.idToken)
    localStorage.setItem("access_token", result.accessToken)
  }
})

export const client = () => new auth0.Management({domain: "example.auth0.com", token: localStorage.getItem("access_token")})
