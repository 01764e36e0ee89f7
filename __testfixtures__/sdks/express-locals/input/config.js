module.exports = {
  issuer: process.env.ISSUER_BASE_URL,
  oidc: { authRequired: true, auth0Logout: true, authorizationParams: { response_type: 'code', scope: 'openid profile email offline_access' } },
};
