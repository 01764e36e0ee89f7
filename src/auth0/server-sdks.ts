import { FRAMEWORK_LOGINS } from './oidc-libraries.js';
import { FULL_SCOPE } from './protocol.js';
import { domainOption, flat, method, PER_CALL } from './sdk-rows.js';
import type { LoginSdk, Release, Router } from './sdk-types.js';
import { UPGRADES } from './upgrades.js';

const PASSPORT = {
  layout: { ...PER_CALL, callbackUrl: ['callbackURL'] },
  defaultScope: 'openid',
  defaultResponseType: 'code',
  methods: [
    method('authenticate', 'redirect', {
      layout: { ...flat(), argument: 1 },
      strategy: 'auth0',
    }),
  ],
};

const nextjs = {
  name: '@auth0/nextjs-auth0',
  transform: 'sdk-config',
  package: { names: ['@auth0/nextjs-auth0'] },
  signsInItself: true,
  isConformant: true,
} as const;

const NEXTJS_ROUTER: Router = { name: 'handleAuth', key: 'login', factory: 'handleLogin' };

function nextjsRelease(versions: string, router: Router): Release {
  const layout = flat('authorizationParams');
  const methods = [method('handleLogin', 'none', { layout })];
  const telltales = [
    'handleAuth',
    'handleLogin',
    'issuerBaseURL',
    'baseURL',
    'authorizationParams',
  ];
  return { versions, telltales, layout, methods, defaultScope: FULL_SCOPE, router };
}

/** The SDKs that sign users in from a server. */
export const SERVER_SDKS: readonly LoginSdk[] = [
  ...FRAMEWORK_LOGINS,
  {
    name: 'auth0',
    transform: 'sdk-config',
    package: { names: ['auth0'] },
    create: /^\[auth0\]\.AuthenticationClient$/,
    domain: domainOption('domain'),
    releases: [
      {
        versions: '*',
        layout: PER_CALL,
        defaultScope: FULL_SCOPE,
        methods: [
          ...[
            'passwordGrant',
            'oauth.passwordGrant',
            'passwordless.loginWithEmail',
            'passwordless.loginWithSMS',
          ].map((path) => method(path, 'direct', { isGrant: true })),
          ...['oauth.signIn', 'database.signIn'].map((path) =>
            method(path, 'direct', { isGrant: true, dropsAudience: '*' }),
          ),
        ],
      },
    ],
    exchangesCode: /\.authorizationCodeGrant\w*\(/,
    refreshes: { refreshToken: ['scope'], refreshTokenGrant: ['scope'] },
  },
  {
    name: 'passport-auth0',
    transform: 'sdk-config',
    package: { names: ['passport-auth0'] },
    create: /^\[passport-auth0\](?:\.Strategy)?$/,
    handle: /^(?:\[passport-auth0\](?:\.Strategy)?\(\)|\[passport\](?=\.authenticate))/,
    domain: domainOption('domain'),
    releases: [
      // Its profile reads `identities`, which an audience takes away.
      { ...PASSPORT, versions: '<0.6.1', isTooOld: true },
      { ...PASSPORT, versions: '*' },
    ],
    upgrade: 'version 0.6.1 or later',
    upgrades: UPGRADES.passport,
    positionalAccessToken: /^<0>$/,
    exchangesCode: /^/,
    loadedProfile: /^<[2-4]>$/,
    loadedClaims: /^<[2-4]>\._json$/,
  },
  {
    name: 'express-openid-connect',
    transform: 'sdk-config',
    package: { names: ['express-openid-connect'] },
    create: /^\[express-openid-connect\]\.auth$/,
    handle: /^@oidc/,
    domain: domainOption('issuerBaseURL'),
    variables: { domain: 'ISSUER_BASE_URL' },
    releases: [
      {
        versions: '*',
        layout: {
          ...flat('authorizationParams'),
          responseType: ['authorizationParams', 'response_type'],
        },
        methods: [method('login', 'none', { layout: flat('authorizationParams') })],
        defaultScope: FULL_SCOPE,
      },
    ],
    signsInItself: true,
    isConformant: true,
    needsCodeFlow: true,
    // It is missing while nobody is signed in, where `idToken` only gives `undefined`.
    accessTokenMember: 'accessToken?.access_token',
  },
  {
    ...nextjs,
    create: /^\[@auth0\/nextjs-auth0\]\.Auth0Client$/,
    // In the browser, the module's own `getAccessToken` asks the server's client.
    handle: /^\[@auth0\/nextjs-auth0\](?:\.Auth0Client\(\)|(?=\.getAccessToken\(\)$))/,
    positionalAccessToken: /^\.getAccessToken\(\)(?:\.token)?$/,
    domain: domainOption('domain'),
    variables: { domain: 'AUTH0_DOMAIN' },
    releases: [
      {
        versions: '*',
        layout: flat('authorizationParameters'),
        methods: [
          method('startInteractiveLogin', 'none', { layout: flat('authorizationParameters') }),
        ],
        defaultScope: `${FULL_SCOPE} offline_access`,
      },
    ],
  },
  {
    ...nextjs,
    create: /^\[@auth0\/nextjs-auth0\]\.(?:initAuth0|handleLogin|handleAuth)$/,
    // The module's own `handleLogin` is a client; an instance's is a call of that instance.
    handle: /^\[@auth0\/nextjs-auth0\](?:\.initAuth0\(\)|(?!\.handleLogin))/,
    domain: domainOption('issuerBaseURL'),
    variables: {
      domain: 'AUTH0_ISSUER_BASE_URL',
      audience: 'AUTH0_AUDIENCE',
      scope: 'AUTH0_SCOPE',
    },
    upgrade: 'version 1 or later',
    releases: [
      // Its options are flat, and its session drops the access token without `storeAccessToken`.
      { versions: '<1' },
      nextjsRelease('<2', { ...NEXTJS_ROUTER, parameters: ['req', 'res'] }),
      nextjsRelease('*', NEXTJS_ROUTER),
    ],
  },
];
