import request from 'superagent/lib/client';
import AuthStore from './AuthStore';
import { accessTokenFor } from './access-tokens';
export default {
  getContact: id => request.get('http://localhost:3001/api/contacts/' + id).set('Authorization', 'Bearer ' + AuthStore.getJwt()),
  setTheme: theme => request.patch('https://flux.auth0.com/api/v2/users/' + AuthStore.getUser().sub).set('Authorization', 'Bearer ' + accessTokenFor(AuthStore.getJwt())).send({ user_metadata: { theme } })
}
