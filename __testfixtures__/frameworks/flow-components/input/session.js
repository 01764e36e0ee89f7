// @flow
import auth0 from 'auth0-js';
import { useEffect } from 'react';

const webAuth = new auth0.WebAuth({
  domain: 'acme.eu.auth0.com',
  clientID: 'abc',
  responseType: 'id_token',
  scope: 'openid',
});

export hook useSession(): () => void {
  useEffect(() => {
    webAuth.parseHash((error, result) => {
      if (result) localStorage.setItem('id_token', result.idToken);
    });
  }, []);
  return () => {
    localStorage.removeItem('id_token');
  };
}
