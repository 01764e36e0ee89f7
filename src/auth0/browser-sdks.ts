import { FULL_SCOPE } from './protocol.js';
import { flat, method } from './sdk-rows.js';
import type { Arrival, Layout, LoginMethod, LoginSdk, Release } from './sdk-types.js';
import { SUCCESSORS } from './successors.js';
import {
  ANGULAR_AUTH0_PACKAGE,
  ANGULAR_LOCK_PACKAGE,
  AUTH0_JS_PACKAGE,
  LOCK_PACKAGE,
  UPGRADES,
} from './upgrades.js';

const withResponseType = (...keys: string[]): Layout => ({
  ...flat(...keys),
  responseType: [...keys, 'responseType'],
});

const authorizes = (
  path: string,
  delivery: Arrival,
  more: Partial<LoginMethod> = {},
): LoginMethod => method(path, delivery, { layout: withResponseType(), ...more });

const GRANTS: readonly LoginMethod[] = [
  method('login', 'direct', { isGrant: true }),
  method('loginWithDefaultDirectory', 'direct', { isGrant: true }),
  method('oauthToken', 'direct', { isGrant: true, grantOption: 'grantType' }),
  method('loginWithResourceOwner', 'direct', { isGrant: true, dropsAudience: '*' }),
  authorizes('buildAuthorizeUrl', 'redirect'),
];

const WEB_AUTH_METHODS: readonly LoginMethod[] = [
  authorizes('authorize', 'redirect'),
  authorizes('login', 'redirect'),
  authorizes('crossOriginAuthentication.login', 'redirect'),
  authorizes('redirect.loginWithCredentials', 'redirect', { isRetiredIn: '<9' }),
  authorizes('redirect.signupAndLogin', 'redirect', { isRetiredIn: '<9' }),
  authorizes('passwordlessLogin', 'redirect'),
  authorizes('passwordlessVerify', 'redirect'),
  method('passwordlessStart', 'redirect', { layout: withResponseType('authParams') }),
  authorizes('popup.authorize', 'direct'),
  authorizes('popup.loginWithCredentials', 'direct', { dropsAudience: '<9' }),
  authorizes('popup.signupAndLogin', 'direct', { dropsAudience: '<9' }),
  authorizes('popup.passwordlessVerify', 'direct', { dropsAudience: '*' }),
  authorizes('checkSession', 'direct', { isSilent: true }),
  authorizes('renewAuth', 'direct', { isSilent: true }),
  method('signupAndAuthorize', 'direct', { isGrant: true }),
  ...GRANTS.map((grant) => ({ ...grant, path: `client.${grant.path}` })),
];

function auth0JsReleases(methods: readonly LoginMethod[], silentMethod?: string): Release[] {
  const common = { layout: withResponseType(), methods, telltales: ['WebAuth', 'Authentication'] };
  const silent = silentMethod === undefined ? {} : { silentMethod };
  return [
    { versions: '<8' },
    { ...common, versions: '<8.10.1', defaultScope: 'openid', isUnsupported: true },
    { ...common, ...silent, versions: '<9', defaultScope: 'openid', isUnsupported: true },
    { ...common, ...silent, versions: '*', defaultScope: FULL_SCOPE },
  ];
}

function lockReleases(argument: number, ...keys: string[]): Release[] {
  const params = (...outer: string[]): Pick<Layout, 'scope' | 'otherAudience'> => ({
    scope: [...outer, 'auth', 'params', 'scope'],
    otherAudience: [...outer, 'auth', 'params', 'audience'],
  });
  const layout = {
    argument,
    audience: [...keys, 'auth', 'audience'],
    responseType: [...keys, 'auth', 'responseType'],
    redirect: [...keys, 'auth', 'redirect'],
    callbackUrl: [...keys, 'auth', 'redirectUrl'],
    ...params(...keys),
  };
  const show = method('show', 'none', { layout: { argument: 0, ...params() } });
  const common = { layout, defaultResponseType: 'token' };
  return [
    { versions: '<10' },
    // Its own way to an audience, `oidcConformant`, fails in most minors and in popup mode.
    {
      ...common,
      versions: '<11',
      methods: [{ ...show, hidesScope: ['auth', 'params'] }],
      defaultScope: 'openid',
      isTooOld: true,
    },

    {
      ...common,
      versions: '*',
      telltales: ['checkSession'],
      methods: [show, authorizes('checkSession', 'direct', { isSilent: true })],
      defaultScope: FULL_SCOPE,
      silentMethod: 'checkSession',
    },
  ];
}

const auth0Js = {
  transform: 'web-auth-config',
  package: AUTH0_JS_PACKAGE,
  domain: { argument: 0, path: ['domain'] },
  upgrade: 'auth0-js 9 or later',
  successors: SUCCESSORS.auth0Js,
} as const;

const lock = {
  transform: 'lock-config',
  package: LOCK_PACKAGE,
  upgrade: 'Lock 11 or later',
  successors: SUCCESSORS.lock,
  signsInItself: true,
  positionalIdToken: /^\.(?:show\w*|sms|emailcode|socialOr\w+)\(\)<2>$/,
} as const;

/** auth0.js and Lock, with their AngularJS wrappers. */
export const BROWSER_SDKS: readonly LoginSdk[] = [
  {
    ...auth0Js,
    name: 'auth0.js',
    create: /^(?:\[[^\]]*auth0[^\]]*\]|auth0)\.WebAuth$/,
    releases: auth0JsReleases(WEB_AUTH_METHODS, 'checkSession'),
    upgrades: UPGRADES.auth0Js,
  },
  {
    ...auth0Js,
    name: 'auth0.js',
    create: /^(?:\[auth0-js\]|auth0)\.Authentication$/,
    releases: auth0JsReleases(GRANTS),
  },
  {
    ...auth0Js,
    name: 'angular-auth0',
    create: /^@angularAuth0Provider\.init$/,
    handle: /^@angularAuth0(?!\w)/,
    wrapper: { package: ANGULAR_AUTH0_PACKAGE, loads: { '<2': '7', '2': '8' } },
    upgrades: UPGRADES.angularAuth0,
    releases: auth0JsReleases(WEB_AUTH_METHODS, 'checkSession'),
  },
  {
    ...auth0Js,
    name: 'auth0.js',
    create: /^(?:\[auth0-js\]|Auth0)$/,
    releases: [{ versions: '*' }],
    signsInItself: true,
    positionalIdToken: /^\.(?:login|signin|signup)\(\)<2>$/,
  },
  {
    ...auth0Js,
    name: 'auth0-angular',
    package: { names: ['auth0-angular'] },
    create: /^@authProvider\.init$/,
    handle: /^@auth(?:Provider(?=\.on))?(?!\w)/,
    releases: [{ versions: '*' }],
    upgrade: 'angular-auth0 3 with auth0-js 9',
    signsInItself: true,
    positionalIdToken: /^\.(?:signin|signup)\(\)<1>$|^\.(?:refreshIdToken|renewIdToken)\(\)$/,
  },
  {
    ...lock,
    name: 'Lock',
    create: /^(?:\[auth0-lock\](?:\.Auth0Lock(?:Passwordless)?)?|Auth0Lock)$/,
    upgrades: UPGRADES.lock,
    domain: { argument: 1, path: [] },
    releases: lockReleases(2),
  },
  {
    ...lock,
    name: 'Lock Passwordless',
    package: {
      names: ['auth0-lock-passwordless', 'auth0-lock'],
      url: /\/js\/lock(?:-passwordless-|\/(?=1[1-9]))(\d+(?:\.\d+)*)/,
    },
    create: /^(?:\[auth0-lock-passwordless\]|Auth0LockPasswordless)$/,
    domain: { argument: 1, path: [] },
    releases: lockReleases(2),
  },
  {
    ...lock,
    name: 'Lock',
    create: /^@lockProvider\.init$/,
    handle: /^@lock(?!\w)/,
    wrapper: { package: ANGULAR_LOCK_PACKAGE, loads: { '<3': '10' } },
    upgrades: UPGRADES.angularLock,
    domain: { argument: 0, path: ['domain'] },
    releases: lockReleases(0, 'options'),
  },
];
