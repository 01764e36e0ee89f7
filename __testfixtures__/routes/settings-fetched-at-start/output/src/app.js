import auth0 from 'auth0-js';
import axios from 'axios';
import { getConfig, loadConfig } from './config';

loadConfig().then(() => {
  const webAuth = new auth0.WebAuth({
    domain: getConfig().domain,
    clientID: 'abc',
    responseType: 'token id_token',
    audience: `https://${getConfig().domain}/api/v2/`,
    scope: 'openid read:current_user'
  });
  webAuth.parseHash((error, result) => {
    const headers = { Authorization: `Bearer ${result.idToken}` };
    axios.get(`${getConfig().managementUrl}/users/${result.idTokenPayload.sub}`, {
      headers: { Authorization: `Bearer ${result.accessToken}` }
    });
    axios.get(`${getConfig().apiUrl}/orders`, { headers });
  });
});
