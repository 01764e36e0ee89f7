import { FULL_SCOPE } from './protocol.js';
import { domainOption, method } from './sdk-rows.js';
import type { Layout, LoginSdk, Release } from './sdk-types.js';

const generic = { transform: 'sdk-config', signsInItself: true, isGeneric: true } as const;

const OIDC_CLIENT: Layout = {
  argument: 0,
  audience: ['extraQueryParams', 'audience'],
  scope: ['scope'],
};

function oidcClientRelease(layout: Layout): Release {
  const methods = ['signinRedirect', 'signinPopup', 'signinSilent'].map((path) =>
    method(path, 'none', { layout, hidesAudience: ['extraQueryParams'] }),
  );
  return { versions: '*', layout, methods, defaultScope: 'openid' };
}

const oidcClient = {
  ...generic,
  domain: domainOption('authority'),
  releases: [oidcClientRelease(OIDC_CLIENT)],
  byHand:
    "the audience goes in extraQueryParams, the scope in scope, and the token is the user's access_token",
};

const ANGULAR_CALL: Layout = {
  argument: 1,
  audience: ['customParams', 'audience'],
  scope: ['customParams', 'scope'],
};

/** Libraries that sign in at any OpenID provider, from a browser or a device. */
export const OIDC_LIBRARIES: readonly LoginSdk[] = [
  {
    ...oidcClient,
    name: 'oidc-client-ts',
    package: { names: ['oidc-client-ts'] },
    create: /^\[oidc-client-ts\]\.UserManager$/,
  },
  {
    ...oidcClient,
    name: 'react-oidc-context',
    package: { names: ['react-oidc-context'] },
    create: /^\[react-oidc-context\]\.AuthProvider$/,
    handle: /^\[react-oidc-context\]\.useAuth\(\)/,
  },
  {
    ...generic,
    name: 'angular-auth-oidc-client',
    package: { names: ['angular-auth-oidc-client'] },
    create: /^\[angular-auth-oidc-client\]\.(?:provideAuth|AuthModule\.forRoot)$/,
    handle: /^\[angular-auth-oidc-client\]\.OidcSecurityService\(\)/,
    domain: { argument: 0, path: ['config', 'authority'] },
    releases: [
      {
        versions: '*',
        layout: {
          argument: 0,
          audience: ['config', 'customParamsAuthRequest', 'audience'],
          scope: ['config', 'scope'],
          responseType: ['config', 'responseType'],
        },
        methods: [method('authorize', 'none', { layout: ANGULAR_CALL })],
        defaultScope: 'openid email profile',
        defaultResponseType: 'code',
      },
    ],
    positionalIdToken: /^\.getIdToken\(\)$/,
    positionalAccessToken: /^\.getAccessToken\(\)$/,
    accessTokenGetter: { name: 'getAccessToken', isStream: true },
    interceptedUrls: ['config', 'secureRoutes'],
    byHand:
      'the audience goes in customParamsAuthRequest, the scope in scope, and the token comes from getAccessToken()',
  },
  {
    ...generic,
    name: 'expo-auth-session',
    package: { names: ['expo-auth-session'] },
    create: /^\[expo-auth-session\]\.(?:useAuthRequest|loadAsync)$/,
    handle: /^\[expo-auth-session\](?=\.(?:exchangeCodeAsync|refreshAsync)\b)/,
    domain: { argument: 1, path: ['authorizationEndpoint'] },
    discovers: /^\[expo-auth-session\]\.(?:useAutoDiscovery|fetchDiscoveryAsync)\(\)$/,
    refreshes: { refreshAsync: ['scopes'] },
    redirects: true,
    releases: [
      {
        versions: '*',
        layout: {
          argument: 0,
          audience: ['extraParams', 'audience'],
          scope: ['scopes'],
          responseType: ['responseType'],
        },
        listsScopes: true,
        defaultScope: 'openid',
        defaultResponseType: 'code',
      },
    ],
    byHand:
      "the audience goes in extraParams, the scope in scopes, and responseType must be 'code' or 'token id_token'",
  },
];

/** Frameworks' own ways to sign in from a server, with a provider made for Auth0. */
export const FRAMEWORK_LOGINS: readonly LoginSdk[] = [
  {
    name: 'Auth.js',
    transform: 'sdk-config',
    package: { names: ['next-auth', '@auth/core'] },
    create: /^\[(?:next-auth|@auth\/\w+)\/providers\/auth0\]$/,
    handle: /^@authjs\.account/,
    harmlessProviders:
      /^\[(?:next-auth|@auth\/\w+)\/providers\/(?:auth0\]\(\)|(?:credentials|email|nodemailer|resend)\](?:\(\))?)$/,
    domain: domainOption('issuer'),
    variables: { domain: 'AUTH_AUTH0_ISSUER' },
    releases: [
      {
        versions: '*',
        layout: {
          argument: 0,
          audience: ['authorization', 'params', 'audience'],
          scope: ['authorization', 'params', 'scope'],
        },
        defaultScope: FULL_SCOPE,
      },
    ],
    signsInItself: true,
    redirects: true,
    isConformant: true,
    byHand:
      'the audience and the scope go in Auth0({ authorization: { params } }), and account.access_token passes through the jwt and session callbacks',
  },
  {
    name: 'remix-auth-auth0',
    transform: 'sdk-config',
    package: { names: ['remix-auth-auth0'] },
    create: /^\[remix-auth-auth0\]\.Auth0Strategy$/,
    domain: domainOption('domain'),
    releases: [
      {
        versions: '<2',
        defaultScope: FULL_SCOPE,
        telltales: ['clientID', 'callbackURL'],
        layout: { argument: 0, audience: ['audience'], scope: ['scope'] },
      },
      {
        versions: '*',
        // It has no default, but an ID token takes this much.
        defaultScope: 'openid',
        telltales: ['clientId', 'redirectURI'],
        layout: { argument: 0, audience: ['audience'], scope: ['scopes'] },
        listsScopes: true,
      },
    ],
    signsInItself: true,
    redirects: true,
    hasOwnTokenNames: true,
    positionalIdToken: /^<0>\.(?:extraParams\.id_token|tokens\.idToken\(\))$/,
    positionalAccessToken: /^<0>\.(?:accessToken|tokens\.accessToken\(\))$/,
    accessTokenGetter: { name: 'accessToken' },
    accessTokenAbove: 'accessToken',
    loadedProfile: /^<0>\.profile$/,
    loadedClaims: /^<0>\.profile\._json$/,
    byHand:
      "the audience and the scope are options of Auth0Strategy, and the verify callback keeps its accessToken in the user's session",
  },
];

/** Constants that a library exports for a setting's values. */
export const SETTING_CONSTANTS: Readonly<Partial<Record<string, string>>> = {
  '[expo-auth-session].ResponseType.Code': 'code',
  '[expo-auth-session].ResponseType.Token': 'token',
  '[expo-auth-session].ResponseType.IdToken': 'id_token',
};
