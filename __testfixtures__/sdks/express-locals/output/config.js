module.exports = {
  issuer: process.env.ISSUER_BASE_URL,
  oidc: {
    authRequired: true,
    auth0Logout: true,
    authorizationParams: {
      response_type: 'code',
      audience: process.env.ISSUER_BASE_URL + '/api/v2/',
      scope: 'openid profile email offline_access read:current_user'
    }
  },
};
