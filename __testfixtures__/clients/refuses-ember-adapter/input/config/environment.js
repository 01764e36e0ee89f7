module.exports = function () {
  return {
    modulePrefix: 'gym',
    'ember-simple-auth': { auth0: { clientID: 'abc', domain: 'gym.auth0.com' } },
  };
};
