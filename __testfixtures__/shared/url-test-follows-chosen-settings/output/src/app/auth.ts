import * as auth0 from 'auth0-js';
import { environment } from '../environments/environment';

const webAuth = new auth0.WebAuth({
  domain: environment.domain,
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: `https://${environment.domain}/api/v2/`,
  scope: 'openid read:current_user',
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});
