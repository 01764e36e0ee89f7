import auth0 from 'auth0-js';
import Cookies from 'js-cookie';
import settings from './settings.json';

const getAuth0 = () => new auth0.WebAuth({ clientID: settings.clientId, domain: settings.domain });
const getOptions = () => ({
  responseType: 'token id_token',
  redirectUri: `${window.location.origin}/auth/signed-in`,
  scope: 'openid profile email',
});

export const authorize = () => getAuth0().authorize(getOptions());
export const parseHash = (cb) => getAuth0().parseHash(cb);
export const setToken = (idToken, user) => {
  Cookies.set('idToken', idToken, { expires: 7 });
  Cookies.set('user', user);
};
export const unsetToken = () => {
  Cookies.remove('idToken');
  Cookies.remove('user');
};

export const link = (connection) =>
  new Promise((resolve, reject) => {
    getAuth0().popup.authorize({ ...getOptions(), connection }, (err, secondary) => {
      if (err) return reject(err);
      const mgmt = new auth0.Management({ domain: settings.domain, token: Cookies.get('idToken') });
      mgmt.linkUser(Cookies.getJSON('user').sub, secondary.idToken, (e, ids) =>
        e ? reject(e) : resolve(ids),
      );
    });
  });
