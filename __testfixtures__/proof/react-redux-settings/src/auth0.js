import { WebAuth } from "auth0-js";

export const domain = "example.auth0.com";

export const webAuth = new WebAuth({
  domain,
  clientID: "settings",
  redirectUri: `${window.location.origin}/callback`,
  audience: `https://${domain}/userinfo`,
  responseType: "token id_token",
  scope: "openid profile",
});
