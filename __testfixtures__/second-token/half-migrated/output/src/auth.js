import auth0 from 'auth0-js';
const domain = process.env.REACT_APP_DOMAIN;
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'token id_token', audience: process.env.REACT_APP_AUDIENCE, scope: 'openid profile' });
export const login = () => webAuth.authorize();
export const handle = () => webAuth.parseHash((e, r) => { localStorage.setItem('id_token', r.idToken); });
export function getUser(id, cb) {
  webAuth.checkSession({ audience: `https://${domain}/api/v2/`, scope: 'read:current_user' }, (err, result) => {
    if (err) return cb(err);
    new auth0.Management({ domain, token: result.accessToken }).getUser(id, cb);
  });
}

// The login's own access token is for another API, so this one is asked for silently.
function silentManagement(client, options, domain) {
  return {
    patchUserMetadata(userId, metadata, callback) {
      client.checkSession(options, (error, result) => {
        if (error) return callback(error);
        const management = new auth0.Management({ domain, token: result.accessToken });
        management.patchUserMetadata(userId, metadata, callback);
      });
    }
  };
}

export const save = (id, m, cb) => silentManagement(webAuth, {
  audience: `https://${domain}/api/v2/`,
  scope: 'update:current_user_metadata',
  responseType: 'token'
}, domain).patchUserMetadata(id, m, cb);
