import { Management, WebAuth } from 'auth0-js';
import config from './auth0.json';

new WebAuth(Object.assign({}, config, {
  audience: `https://${config.domain}/api/v2/`,
  scope: `${config.scope} read:current_user`,
  responseType: 'token id_token'
})).checkSession({}, (error, result) => {
  new Management({ domain: config.domain, token: result.accessToken }).getUser(result.idTokenPayload.sub, show);
});
