import auth0 from 'auth0-js';
import axios from 'axios';
import { getConfig, loadConfig } from './config';

loadConfig().then(() => {
  const webAuth = new auth0.WebAuth({ domain: getConfig().domain, clientID: 'abc', responseType: 'id_token', scope: 'openid' });
  webAuth.parseHash((error, result) => {
    const headers = { Authorization: `Bearer ${result.idToken}` };
    axios.get(`${getConfig().managementUrl}/users/${result.idTokenPayload.sub}`, { headers });
    axios.get(`${getConfig().apiUrl}/orders`, { headers });
  });
});
