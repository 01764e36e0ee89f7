import { Authenticator } from 'remix-auth';
import { Auth0Strategy } from 'remix-auth-auth0';
import { storage } from './session.server';

export type Member = { id: string; token: string };
export const authenticator = new Authenticator<Member>(storage);

authenticator.use(
  new Auth0Strategy(
    {
      domain: 'acme.auth0.com',
      clientID: 'CLIENT_ID',
      clientSecret: process.env.SECRET!,
      callbackURL: '/callback',
      audience: 'https://acme.auth0.com/api/v2/',
      scope: 'openid profile email read:current_user'
    },
    async ({ extraParams, profile, accessToken }) => ({
      id: profile.id!,
      token: extraParams.id_token!,
      accessToken: accessToken!
    }),
  ),
);
