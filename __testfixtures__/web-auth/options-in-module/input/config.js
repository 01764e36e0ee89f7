const domain = process.env.REACT_APP_AUTH0_DOMAIN;

export default Object.freeze({
  domain,
  clientID: process.env.REACT_APP_AUTH0_CLIENT_ID,
  responseType: 'id_token',
  scope: 'openid email',
});
