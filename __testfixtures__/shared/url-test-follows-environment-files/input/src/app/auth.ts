import * as auth0 from 'auth0-js';
import { environment } from '../environments/environment';

const webAuth = new auth0.WebAuth({
  domain: environment.domain,
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
});
