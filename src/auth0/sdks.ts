import satisfies from 'semver/functions/satisfies.js';
import type { VersionRange } from '../project/types.js';
import { BROWSER_SDKS } from './browser-sdks.js';
import { OIDC_LIBRARIES } from './oidc-libraries.js';
import { FULL_SCOPE } from './protocol.js';
import { RAW_ID_TOKEN } from './protocol.js';
import { domainOption, flat, method, PER_CALL } from './sdk-rows.js';
import type { LoginSdk, Release } from './sdk-types.js';
import { SERVER_SDKS } from './server-sdks.js';
import { SUCCESSORS } from './successors.js';

/** Their version 1 calls it `client_id`. */
const RENAMED_CLIENT_ID = ['@auth0/auth0-spa-js', '@auth0/auth0-vue'];

/** Version 2 of each moved the settings under `authorizationParams`. */
function spaFamily(name: string, silentMethod: string, create: RegExp, handle?: RegExp): LoginSdk {
  const getters = [silentMethod, silentMethod.replace('Silently', 'WithPopup')];
  const release = (versions: string, defaultScope: string, ...keys: string[]): Release => {
    const layout = flat(...keys);
    const signIns = ['loginWithRedirect', 'loginWithPopup'].map((path) =>
      method(path, 'none', { layout }),
    );
    const tokens = getters.map((path) => method(path, 'direct', { layout, isSilent: true }));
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
    releases: [
      {
        ...release('<2', ''),
        telltales: ['audience', 'scope', 'client_id', 'redirect_uri', 'redirectUri'],
      },
      {
        ...release('*', FULL_SCOPE, 'authorizationParams'),
        telltales: [
          'authorizationParams',
          'provideAuth0',
          ...(RENAMED_CLIENT_ID.includes(name) ? ['clientId'] : []),
        ],
        confinesSilent: ['useRefreshTokens', 'useRefreshTokensFallback'],
      },
    ],
    signsInItself: true,
    addsScopes: true,
    isConformant: true,
    tokenExits: { id: [RAW_ID_TOKEN], access: getters },
    positionalAccessToken: /\.get(?:Access)?Token(?:Silently|WithPopup)\(\)$/,
  };
}

const NATIVE_METHODS = [
  method('webAuth.authorize', 'direct'),
  method('authorize', 'direct'),
  method('auth.authorizeUrl', 'redirect', {
    layout: { ...flat(), responseType: ['responseType'] },
  }),
  ...['passwordRealm', 'loginWithEmail', 'loginWithSMS', 'exchangeNativeSocial'].map((name) =>
    method(`auth.${name}`, 'direct', { isGrant: true }),
  ),
  ...[
    'authorizeWithPasswordRealm',
    'authorizeWithEmail',
    'authorizeWithSMS',
    'authorizeWithExchangeNativeSocial',
    'loginWithPasswordRealm',
    'passwordless.loginWithOTP',
    'getTokenByPasskey',
  ].map((name) => method(name, 'direct', { isGrant: true })),
];

const native = {
  name: 'react-native-auth0',
  transform: 'sdk-config',
  package: { names: ['react-native-auth0'] },
  domain: domainOption('domain'),
  releases: [
    { versions: '*', layout: PER_CALL, methods: NATIVE_METHODS, defaultScope: FULL_SCOPE },
  ],
  exchangesCode: /^\.(?:auth\.exchange|authorizeWithExchange)\(/,
  refreshes: { refreshToken: ['scope'], getCredentials: [] },
} as const;

export const LOGIN_SDKS: readonly LoginSdk[] = [
  ...BROWSER_SDKS,
  spaFamily(
    '@auth0/auth0-spa-js',
    'getTokenSilently',
    /^(?:\[@auth0\/auth0-spa-js\]|(?:\[@auth0\/auth0-spa-js\]\.|auth0\.)?(?:createAuth0Client|Auth0Client))$/,
  ),
  {
    ...spaFamily(
      '@auth0/auth0-react',
      'getAccessTokenSilently',
      /^\[@auth0\/auth0-react\]\.Auth0Provider$/,
      /^\[@auth0\/auth0-react\]\.useAuth0\(\)/,
    ),
    contextOption: 'context',
  },
  {
    ...spaFamily(
      '@auth0/auth0-angular',
      'getAccessTokenSilently',
      /^\[@auth0\/auth0-angular\]\.(?:AuthModule\.forRoot|provideAuth0)$/,
      /^\[@auth0\/auth0-angular\]\.AuthService\(\)/,
    ),
    interceptedUrls: ['httpInterceptor', 'allowedList'],
  },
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
    name: 'react-native-lock',
    transform: 'lock-config',
    package: { names: ['react-native-lock'] },
    create: /^\[react-native-lock\]$/,
    domain: domainOption('domain'),
    releases: [{ versions: '*' }],
    upgrade: 'react-native-auth0 1 or later',
    successors: SUCCESSORS.reactNativeLock,
    signsInItself: true,
  },
  {
    ...native,
    name: '@auth0/cordova',
    package: { names: ['@auth0/cordova'] },
    create: /^(?:\[@auth0\/cordova\]|Auth0Cordova)$/,
  },
  ...SERVER_SDKS,
  ...OIDC_LIBRARIES,
];

/** The releases that an app may run, oldest first. `uses` tells whether its code has a telltale. */
export function possibleReleases(
  { releases }: LoginSdk,
  range: VersionRange | undefined,
  uses: (telltale: string) => boolean,
): readonly Release[] {
  const indexOf = (version: string): number =>
    releases.findIndex(({ versions }) => satisfies(version, versions));
  const allowed = range
    ? releases.slice(indexOf(range.lowest), indexOf(range.highest) + 1)
    : releases;
  const told = allowed.filter(({ telltales = [] }) => telltales.some(uses));
  return told.length > 0 ? told : allowed;
}
