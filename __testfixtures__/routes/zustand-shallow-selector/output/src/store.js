import { create } from 'zustand';
import auth0 from 'auth0-js';
import { rememberAccessToken } from './access-tokens';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});

export const useAccount = create(() => ({ jwt: null, id: null }));

webAuth.parseHash((error, result) => {
  if (result) useAccount.setState({
    jwt: rememberAccessToken(result.idToken, result.accessToken),
    id: result.idTokenPayload.sub
  });
});
