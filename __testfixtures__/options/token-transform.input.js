export const loadUser = (id) =>
  new auth0.Management({ domain: '{yourDomain}', token: '{yourIdToken}' }).getUser(id, show);
