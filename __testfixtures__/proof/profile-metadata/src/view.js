module.exports = function describe(profile) {
  var providers = profile.identities.map(function (identity) {
    return identity.provider;
  });
  return profile.name + ' signs in with ' + providers.join(', ') + '. Theme: ' + profile.user_metadata.theme;
};
