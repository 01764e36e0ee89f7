import React, { createContext, useContext, useState } from 'react';
import type { Session } from './types';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

const Context = createContext<Session>({ idToken: null, signOut: () => {} });

export function Provider({ children }: { children: React.ReactNode }) {
  const [idToken, setIdToken] = useState<string | null>(null);
  webAuth.parseHash((_error, result) => {
    setIdToken(result?.idToken ?? null);
  });
  const signOut = () => {
    setIdToken(null);
  };
  return <Context.Provider value={{ idToken, signOut }}>{children}</Context.Provider>;
}

export function Profile({ userId }: { userId: string }) {
  const { idToken } = useContext(Context);
  const load = () =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${idToken}` }
    });
  return <button onClick={load}>Load</button>;
}
