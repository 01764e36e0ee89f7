import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'x', responseType: 'id_token' });
if (/^#id_token=/.test(location.hash)) {
  wa.parseHash((err, r) => {
    const zendesk = fetch('https://acme.zendesk.com/api/v2/users/1', {
      headers: { Authorization: 'Bearer ' + r.idToken },
    });
    const req = new Request('https://acme.auth0.com/api/v2/users/' + r.idTokenPayload.sub, {
      headers: { Authorization: ['Bearer', r.idToken].join(' ') },
    });
    fetch(req);
  });
}
export const login = () => wa.authorize();
