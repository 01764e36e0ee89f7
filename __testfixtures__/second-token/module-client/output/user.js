import axios from 'axios';
import { getIdToken, webAuth } from './auth';

// The login's own access token is for another API, so this one is asked for silently.
function getManagementToken(scope) {
  const options = {
    audience: 'https://acme.auth0.com/api/v2/',
    scope,
    responseType: 'token'
  };
  return new Promise((resolve, reject) => {
    webAuth.checkSession(options, (error, result) => {
      if (error) reject(error);
      else resolve(result.accessToken);
    });
  });
}

export async function load(id) {
  const response = await axios.get(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${await getManagementToken('read:current_user')}` },
  });
  return response.data;
}

export const orders = () => axios.get('/orders', { headers: { Authorization: `Bearer ${getIdToken()}` } });
