'use client';
import { load } from './actions';
import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});
export default function P() {
  return (
    <button
      onClick={() =>
        webAuth.parseHash((e, r) => {
          state.jwt = r.idToken;
        })
      }
      onBlur={() => load(state.jwt, 'me')}
    />
  );
}
const state = new Map();
