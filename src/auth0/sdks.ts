import satisfies from 'semver/functions/satisfies.js';
import { BROWSER_SDKS } from './browser-sdks.js';
import { FULL_SCOPE } from './protocol.js';
import { domainOption, flat, method, PER_CALL } from './sdk-rows.js';
import type { LoginSdk, Release } from './sdk-types.js';
import { SERVER_SDKS } from './server-sdks.js';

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
    releases: [
      release('<2', ''),
      {
        ...release('*', FULL_SCOPE, 'authorizationParams'),
        confinesSilent: ['useRefreshTokens', 'useRefreshTokensFallback'],
      },
    ],
    signsInItself: true,
    addsScopes: true,
    isConformant: true,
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
  ...SERVER_SDKS,
];

/** A version that is not shown is taken to be the newest. */
export function releaseOf({ releases }: LoginSdk, version: string | undefined): Release {
  const matching = releases.find(
    ({ versions }) => version !== undefined && satisfies(version, versions),
  );
  return matching ?? releases.at(-1) ?? { versions: '*' };
}
