export const loadUser = (id) =>
  new auth0.Management({ domain: '{yourDomain}', token: '{yourMgmtApiAccessToken}' }).getUser(id, show);
