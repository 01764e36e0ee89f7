const domain = process.env.REACT_APP_AUTH0_DOMAIN;

export default Object.freeze({
  domain,
  clientID: process.env.REACT_APP_AUTH0_CLIENT_ID,
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid email read:current_user',
});
