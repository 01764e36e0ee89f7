import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'token id_token', scope: 'openid' });

const renew = (options = {}) =>
  new Promise((resolve, reject) => {
    webAuth.checkSession(options, (error, result) => (error ? reject(error) : resolve(result)));
  });

export const ordersSession = () => renew({ audience: 'https://orders.example.com' });

export async function loadUser(id, show) {
  const { idToken } = await renew();
  new auth0.Management({ domain, token: idToken }).getUser(id, show);
}
