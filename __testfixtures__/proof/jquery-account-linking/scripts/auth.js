var DOMAIN = "example.auth0.com";
var CLIENT_ID = "linked-accounts";

var mainLogin = new auth0.WebAuth({
    domain: DOMAIN,
    clientID: CLIENT_ID,
    redirectUri: location.origin + "/",
    responseType: "token id_token"
});

var linkLogin = new auth0.WebAuth({
    domain: DOMAIN,
    clientID: CLIENT_ID,
    redirectUri: location.origin + "/link",
    responseType: "id_token",
    scope: "openid"
});

function rememberLogin(result) {
    localStorage.setItem("idToken", result.idToken);
    localStorage.setItem("userId", result.idTokenPayload.sub);
}

function forgetLogin() {
    localStorage.removeItem("idToken");
    localStorage.removeItem("userId");
}
