import { atom, useRecoilState } from 'recoil';
import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});
const saved =
  (key) =>
  ({ setSelf, onSet }) => {
    setSelf(localStorage.getItem(key));
    onSet((v) => localStorage.setItem(key, v));
  };
const jwtState = atom({ key: 'jwt', default: null, effects: [saved('jwt')] });
export function Cb() {
  const [, setJwt] = useRecoilState(jwtState);
  webAuth.parseHash((e, r) => setJwt(r.idToken));
  return null;
}
export function Me({ id }) {
  const [jwt] = useRecoilState(jwtState);
  fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${jwt}` },
  });
  return null;
}
