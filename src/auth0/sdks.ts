import satisfies from 'semver/functions/satisfies.js';
import { BROWSER_SDKS, flat, FULL_SCOPE, method } from './browser-sdks.js';
import type { LoginSdk, Release } from './sdk-types.js';

const domainOption = (key: string): LoginSdk['domain'] => ({ argument: 0, path: [key] });

/** Version 2 of each moved the settings under `authorizationParams`. */
function spaFamily(name: string, silentMethod: string, create: RegExp, handle?: RegExp): LoginSdk {
  const release = (versions: string, defaultScope: string, ...keys: string[]): Release => {
    const layout = flat(...keys);
    const signIns = ['loginWithRedirect', 'loginWithPopup'].map((path) =>
      method(path, 'none', { layout }),
    );
    const tokens = [silentMethod, silentMethod.replace('Silently', 'WithPopup')].map((path) =>
      method(path, 'direct', { layout, isSilent: true }),
    );
    return { versions, layout, defaultScope, silentMethod, methods: [...signIns, ...tokens] };
  };
  return {
    name,
    transform: 'sdk-config',
    package: {
      names: [name],
      url: new RegExp(`/js/${name.replace('@auth0/', '')}/(\\d+(?:\\.\\d+)*)`),
    },
    create,
    ...(handle && { handle }),
    domain: domainOption('domain'),
    releases: [release('<2', ''), release('*', FULL_SCOPE, 'authorizationParams')],
    signsInItself: true,
    addsScopes: true,
    isConformant: true,
    positionalAccessToken: /\.get(?:Access)?Token(?:Silently|WithPopup)\(\)$/,
  };
}

const NATIVE_METHODS = [
  method('webAuth.authorize', 'direct'),
  method('authorize', 'direct'),
  ...['passwordRealm', 'loginWithEmail', 'loginWithSMS'].map((name) =>
    method(`auth.${name}`, 'direct', { isGrant: true }),
  ),
  ...['authorizeWithPasswordRealm', 'authorizeWithEmail', 'authorizeWithSMS'].map((name) =>
    method(name, 'direct', { isGrant: true }),
  ),
];

/** These take their settings call by call, so the client itself has no place for them. */
const PER_CALL = { argument: 0 };

const native = {
  name: 'react-native-auth0',
  transform: 'sdk-config',
  package: { names: ['react-native-auth0'] },
  domain: domainOption('domain'),
  releases: [
    { versions: '*', layout: PER_CALL, methods: NATIVE_METHODS, defaultScope: FULL_SCOPE },
  ],
} as const;

const nextjs = {
  name: '@auth0/nextjs-auth0',
  transform: 'sdk-config',
  package: { names: ['@auth0/nextjs-auth0'] },
  signsInItself: true,
  isConformant: true,
} as const;

export const LOGIN_SDKS: readonly LoginSdk[] = [
  ...BROWSER_SDKS,
  spaFamily(
    '@auth0/auth0-spa-js',
    'getTokenSilently',
    /^(?:\[@auth0\/auth0-spa-js\]|(?:\[@auth0\/auth0-spa-js\]\.|auth0\.)?(?:createAuth0Client|Auth0Client))$/,
  ),
  spaFamily(
    '@auth0/auth0-react',
    'getAccessTokenSilently',
    /^\[@auth0\/auth0-react\]\.Auth0Provider$/,
    /^\[@auth0\/auth0-react\]\.useAuth0\(\)/,
  ),
  spaFamily(
    '@auth0/auth0-angular',
    'getAccessTokenSilently',
    /^\[@auth0\/auth0-angular\]\.(?:AuthModule\.forRoot|provideAuth0)$/,
    /^\[@auth0\/auth0-angular\]\.AuthService\(\)/,
  ),
  spaFamily(
    '@auth0/auth0-vue',
    'getAccessTokenSilently',
    /^\[@auth0\/auth0-vue\]\.createAuth0$/,
    /^\[@auth0\/auth0-vue\]\.(?:useAuth0|createAuth0)\(\)/,
  ),
  { ...native, create: /^\[react-native-auth0\]$/ },
  {
    ...native,
    create: /^\[react-native-auth0\]\.Auth0Provider$/,
    handle: /^\[react-native-auth0\]\.useAuth0\(\)/,
    isConformant: true,
  },
  {
    ...native,
    name: '@auth0/cordova',
    package: { names: ['@auth0/cordova'] },
    create: /^(?:\[@auth0\/cordova\]|Auth0Cordova)$/,
  },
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
  },
  {
    name: 'passport-auth0',
    transform: 'sdk-config',
    package: { names: ['passport-auth0'] },
    create: /^\[passport-auth0\](?:\.Strategy)?$/,
    handle: /^(?:\[passport-auth0\](?:\.Strategy)?\(\)|\[passport\](?=\.authenticate))/,
    domain: domainOption('domain'),
    releases: [
      {
        versions: '*',
        layout: PER_CALL,
        defaultScope: 'openid',
        methods: [method('authenticate', 'redirect', { layout: { ...flat(), argument: 1 } })],
      },
    ],
    positionalAccessToken: /^<0>$/,
  },
  {
    name: 'express-openid-connect',
    transform: 'sdk-config',
    package: { names: ['express-openid-connect'] },
    create: /^\[express-openid-connect\]\.auth$/,
    handle: /^@oidc/,
    domain: domainOption('issuerBaseURL'),
    domainVariable: 'ISSUER_BASE_URL',
    releases: [
      {
        versions: '*',
        layout: {
          ...flat('authorizationParams'),
          responseType: ['authorizationParams', 'response_type'],
        },
        defaultScope: FULL_SCOPE,
      },
    ],
    signsInItself: true,
    isConformant: true,
    accessTokenMember: 'accessToken.access_token',
  },
  {
    ...nextjs,
    create: /^\[@auth0\/nextjs-auth0\]\.Auth0Client$/,
    domain: domainOption('domain'),
    domainVariable: 'AUTH0_DOMAIN',
    releases: [
      {
        versions: '*',
        layout: flat('authorizationParameters'),
        defaultScope: `${FULL_SCOPE} offline_access`,
      },
    ],
  },
  {
    ...nextjs,
    create: /^\[@auth0\/nextjs-auth0\]\.(?:initAuth0|handleLogin)$/,
    handle: /^\[@auth0\/nextjs-auth0\](?:\.initAuth0\(\))?/,
    domain: domainOption('issuerBaseURL'),
    domainVariable: 'AUTH0_ISSUER_BASE_URL',
    audienceVariable: 'AUTH0_AUDIENCE',
    releases: [{ versions: '*', layout: flat('authorizationParams'), defaultScope: FULL_SCOPE }],
  },
];

/** A version that is not shown is taken to be the newest. */
export function releaseOf({ releases }: LoginSdk, version: string | undefined): Release {
  const matching = releases.find(
    ({ versions }) => version !== undefined && satisfies(version, versions),
  );
  return matching ?? releases.at(-1) ?? { versions: '*' };
}
