import auth0 from 'auth0-js';
import { promisify } from 'util';
const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
});
const info = promisify(wa.client.userInfo.bind(wa.client));
wa.parseHash(async (e, r) => {
  const p = await info(r.accessToken);
  const m = new auth0.Management({ domain: 'acme.auth0.com', token: r.idToken });
  const patch = promisify(m.patchUserMetadata.bind(m));
  await patch(p.user_id, { n: p.user_metadata.n + 1 });
});
