import { Management, WebAuth } from 'auth0-js';
import config from './auth0.json';

new WebAuth(config).checkSession({}, (error, result) => {
  new Management({ domain: config.domain, token: result.idToken }).getUser(result.idTokenPayload.sub, show);
});
