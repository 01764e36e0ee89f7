import auth0 from "auth0-js"

const webAuth = new auth0.WebAuth({domain: "example.auth0.com", clientID: "client", responseType: "id_token"})

webAuth.parseHash((error, result) => {
  if (error)
    localStorage.removeItem("id_token") // stale
  else
    localStorage.setItem("id_token", result.idToken)
})

export const client = () => new auth0.Management({domain: "example.auth0.com", token: localStorage.getItem("id_token")})
