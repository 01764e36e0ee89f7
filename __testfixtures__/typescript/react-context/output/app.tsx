import React, { createContext, useContext, useState } from 'react';
import type { Session } from './types';
import auth0 from 'auth0-js';

let accessTokens: { [idToken: string]: string } = {};

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken<T extends string | null | undefined>(
  idToken: T,
  accessToken?: string | null
): T {
  if (!idToken || !accessToken) return idToken;
  accessTokens[idToken] = accessToken;
  const known = Object.keys(accessTokens);
  if (known.length > 20) delete accessTokens[known[0] as string];
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor<T extends string | null | undefined>(idToken: T): T {
  if (!idToken) return idToken;
  return idToken.replace(/\S+$/, (token) => accessTokens[token] || token) as T;
}

function forgetAccessTokens(): void {
  accessTokens = {};
}

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const Context = createContext<Session>({ idToken: null, signOut: () => {} });

export function Provider({ children }: { children: React.ReactNode }) {
  const [idToken, setIdToken] = useState<string | null>(null);
  webAuth.parseHash((_error, result) => {
    rememberAccessToken(result?.idToken, result?.accessToken);
    setIdToken(result?.idToken ?? null);
  });
  const signOut = () => {
    forgetAccessTokens();
    setIdToken(null);
  };
  return <Context.Provider value={{ idToken, signOut }}>{children}</Context.Provider>;
}

export function Profile({ userId }: { userId: string }) {
  const { idToken } = useContext(Context);
  const load = () =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessTokenFor(idToken)}` }
    });
  return <button onClick={load}>Load</button>;
}
