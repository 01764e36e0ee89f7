import React, { createContext, useContext, useState } from 'react';
import type { Session } from './types';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const Context = createContext<Session>({ idToken: null, accessToken: null, signOut: () => {} });

export function Provider({ children }: { children: React.ReactNode }) {
  const [idToken, setIdToken] = useState<string | null>(null);
  const [accessToken, setAccessToken] = useState<string | null>(null);
  webAuth.parseHash((_error, result) => {
    setAccessToken(result?.accessToken ?? null);
    setIdToken(result?.idToken ?? null);
  });
  const signOut = () => {
    setIdToken(null);
    setAccessToken(null);
  };
  return <Context.Provider value={{ idToken, accessToken, signOut }}>{children}</Context.Provider>;
}

export function Profile({ userId }: { userId: string }) {
  const { accessToken } = useContext(Context);
  const load = () =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessToken}` }
    });
  return <button onClick={load}>Load</button>;
}
