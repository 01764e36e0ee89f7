const management = new auth0.Management({
  token: idToken,,
