import type { PackageClue } from '../project/types.js';

/** How a package that is too old for the migration is brought up to date. */
export interface Upgrade {
  /** `copy` matches the name of a release's file, and none that an app would give its own. */
  readonly package: PackageClue & { readonly copy?: RegExp };
  /** The versions that are upgraded. For older ones the app's code must change too much. */
  readonly from: string;
  /** What package.json gets. */
  readonly range: string;
  /** The same for an app with a recent bundler and React, and no separate types. */
  readonly modernRange?: string;
  /** The same for bower.json, where the newest tags lack a build. */
  readonly bowerRange?: string;
  /** The version in a URL on Auth0's CDN. */
  readonly onCdn?: string;
  readonly types?: readonly [name: string, range: string];
  /** The packages that it loads and that must move with it. */
  readonly brings?: readonly Upgrade[];
  /** Options that the new version ignores. */
  readonly ignores?: readonly string[];
  /** Code that shows that the upgrade is needed, where the old version can do without. */
  readonly neededFor?: RegExp;
  /** Code or a manifest that shows a platform where the new version does not run. */
  readonly unlessIn?: RegExp;
}

export const AUTH0_JS_PACKAGE = {
  names: ['auth0-js', 'auth0.js'],
  url: /\/(?:js\/auth0\/|w2\/auth0-)(\d+(?:\.\d+)*)/,
  copy: /(?<![\w-])auth0(?:-[\d.]+(?:min\.)?|\.min\.)js/,
};
export const LOCK_PACKAGE = {
  names: ['auth0-lock'],
  url: /\/js\/lock[/-](\d+(?:\.\d+)*)/,
  copy: /(?<![\w-])(?:auth0-)?lock(?:-[\d.]+(?:min\.)?|\.min\.)js/,
};
export const ANGULAR_LOCK_PACKAGE = { names: ['angular-lock'] };
export const ANGULAR_AUTH0_PACKAGE = { names: ['angular-auth0'] };

/** Lock forces popup mode where `window.cordova` or `window.electron` exists. */
export const IN_APP_SHELL =
  /"(?:cordova(?:-[\w-]+)?|cordovaPlatforms|electron(?:-prebuilt)?)"\s*:|\bcordova\.js\b/;
/** What a manifest shows of an app's build: one that takes a package's newest major, and one that may not. */
export const BUILDS = {
  modern: [/"react"\s*:\s*"\D*(?:1[7-9]|[2-9]\d)\./, /"webpack"\s*:\s*"\D*[4-9]\./],
  old: [
    /"react"\s*:\s*"\D*(?:0|1[56])\./,
    /"webpack"\s*:\s*"\D*[1-3]\./,
    /uglify/,
    /"@types\/auth0-lock"/,
  ],
};

/** In version 8 these post to `/usernamepassword/login` or `/oauth/ro`, or read `/ssodata`. */
const RETIRED_IN_8 = /\.(?:loginWithCredentials|signupAndLogin|getSSOData)\(/;

const auth0Js9 = {
  package: AUTH0_JS_PACKAGE,
  range: '^9.29.0',
  bowerRange: '~9.16.4',
  onCdn: '9.32.0',
  types: ['@types/auth0-js', '~9.10.6'],
} as const;

const lock11 = {
  package: LOCK_PACKAGE,
  from: '10',
  range: '^11.35.1',
  onCdn: '11.35.1',
  types: ['@types/auth0-lock', '~11.4.4'],
  ignores: ['socialButtonStyle', 'oidcConformant'],
} as const;

export const UPGRADES = {
  auth0Js: { ...auth0Js9, from: '8', neededFor: RETIRED_IN_8 },
  // The CDN's bundle holds its own React. From npm, 11 brings React 15 and 14 brings React 18.
  lock: { ...lock11, modernRange: '^14.3.0', onCdn: '14.3.0', unlessIn: IN_APP_SHELL },
  // Its `interceptHash` uses the auth0.js global, whose old versions reject a new Lock's nonce.
  angularLock: {
    ...lock11,
    brings: [
      { package: ANGULAR_LOCK_PACKAGE, from: '<3', range: '^3.1.0' },
      { ...auth0Js9, from: '<9' },
    ],
    unlessIn: new RegExp(`${IN_APP_SHELL.source}|\\bnew Auth0\\(|\\bangularAuth0Provider\\b`),
  },
  angularAuth0: {
    ...auth0Js9,
    from: '8',
    brings: [{ package: ANGULAR_AUTH0_PACKAGE, from: '2', range: '^3.1.0' }],
    neededFor: RETIRED_IN_8,
  },
  // Version 1 would also need a session for its state.
  passport: { package: { names: ['passport-auth0'] }, from: '<0.6.1', range: '^0.6.1' },
} as const satisfies Record<string, Upgrade>;
