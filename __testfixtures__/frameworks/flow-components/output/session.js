// @flow
import auth0 from 'auth0-js';
import { useEffect } from 'react';

const webAuth = new auth0.WebAuth({
  domain: 'acme.eu.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.eu.auth0.com/api/v2/',
  scope: 'openid read:current_user',
});

export hook useSession(): () => void {
  useEffect(() => {
    webAuth.parseHash((error, result) => {
      if (result) {
        localStorage.setItem('id_token', result.idToken);
        localStorage.setItem('access_token', result.accessToken);
      }
    });
  }, []);
  return () => {
    localStorage.removeItem('id_token');
    localStorage.removeItem('access_token');
  };
}
