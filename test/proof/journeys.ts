import type { Journey } from './harness/run-app.js';
import type { BrowserUser } from './harness/user.js';
import { PASSWORD } from './tenant/users.js';

const LOCK_FORM = '.auth0-lock-opened';
const PLAN = 'primary@example.com is on the free plan';
const OWN_API = 'Hello from api.example.com';
const LOOK_ALIKES = ['Hello from example.auth0.com.mirror.test', 'Hello from proxy.test'];

function inBrowser(steps: (user: BrowserUser) => Promise<void>, loginForm?: string): Journey {
  return {
    async inBrowser(user) {
      await user.signsIn(loginForm);
      await steps(user);
      await user.signsOut();
    },
  };
}

/** For an app that keeps its session: it must show the same from storage as from the login. */
async function seesAcrossReload(user: BrowserUser, ...texts: string[]): Promise<void> {
  await user.sees(...texts);
  await user.opensApp();
  await user.sees(...texts);
}

export async function choosesDarkTheme(user: BrowserUser): Promise<void> {
  await user.clicks('#dark');
  await user.sees('Theme: dark');
}

async function greetedThenChoosesTheme(user: BrowserUser): Promise<void> {
  await user.sees('Signed in as primary');
  await choosesDarkTheme(user);
}

/** What a user does in each app of __testfixtures__/proof. */
export const JOURNEYS = {
  'script-tag-management': inBrowser((user) => user.sees(PLAN)),

  'stored-token-renewal': inBrowser(async (user) => {
    await seesAcrossReload(user, 'Signed in', OWN_API);
    await user.clicks('#renew');
    await user.sees('Session renewed');
    await choosesDarkTheme(user);
  }),

  'record-in-memory': inBrowser(async (user) => {
    await user.sees('Signed in', OWN_API);
    await user.clicks('#renew');
    await user.sees('Session renewed');
    await choosesDarkTheme(user);
  }),

  'record-across-reload': inBrowser(async (user) => {
    await user.sees('Signed in', OWN_API);
    await user.clicks('#renew');
    await user.sees('Session renewed');
    await user.opensApp();
    await user.sees('Signed in', OWN_API);
    await choosesDarkTheme(user);
  }),

  'jquery-account-linking': inBrowser(async (user) => {
    await user.sees('Signed in');
    await user.clicks('#link');
    await user.submitsCredentials('#hosted-login', 'secondary');
    await user.sees('Accounts: primary, secondary.');
    await user.clicks('#unlink');
    await user.sees('Accounts: primary.');
  }),

  'embedded-login-linking': inBrowser(async (user) => {
    await user.sees('Signed in');
    await user.submitsCredentials('#merge', 'secondary');
    await user.sees('2 accounts merged');
  }, '#login'),

  'lock-multifactor': inBrowser(async (user) => {
    await seesAcrossReload(user, 'Second factors: google-authenticator');
    await user.clicks('#reset');
    await user.sees('Second factors: none');
  }, LOCK_FORM),

  'react-redux-settings': inBrowser(async (user) => {
    await seesAcrossReload(user, 'Settings of primary', 'Theme: light');
    await choosesDarkTheme(user);
  }),

  'typescript-devices': inBrowser(async (user) => {
    await seesAcrossReload(user, 'Devices of primary@example.com');
    await user.clicks('#trust');
    await user.sees('Trusted as dcr_laptop');
    await user.clicks('#revoke');
    await user.sees('Revoked');
  }),

  'typescript-lock': inBrowser(async (user) => {
    await user.sees('Signed in');
    await choosesDarkTheme(user);
  }, LOCK_FORM),

  'node-password-grant': {
    async inTerminal(user) {
      user.runs('login', 'primary@example.com', PASSWORD);
      await user.sees('Signed in');
      user.runs('theme', 'dark');
      await user.sees('Theme: dark');
      user.runs('sync');
      await user.sees(OWN_API);
      user.runs('logout');
      await user.sees('Signed out');
    },
  },

  'hand-built-authorize-url': inBrowser((user) => seesAcrossReload(user, PLAN)),

  'spa-js-preferences': inBrowser(async (user) => {
    await seesAcrossReload(user, 'Signed in as primary');
    await choosesDarkTheme(user);
  }),

  'own-audience-auth0-js': inBrowser(async (user) => {
    await seesAcrossReload(user, 'Signed in', OWN_API);
    await choosesDarkTheme(user);
  }),

  'own-audience-spa-js': inBrowser((user) => seesAcrossReload(user, PLAN, OWN_API)),

  'own-audience-jquery': inBrowser(async (user) => {
    await seesAcrossReload(user, 'Bookings of primary@example.com', OWN_API);
    await choosesDarkTheme(user);
  }),

  'react-data-libraries': inBrowser(async (user) => {
    await user.sees('Account of primary@example.com', OWN_API);
    await choosesDarkTheme(user);
  }),

  'workspace-shared-auth': inBrowser(async (user) => {
    await seesAcrossReload(user, 'Home of primary@example.com', OWN_API);
    await user.clicks('#settings');
    await choosesDarkTheme(user);
  }),

  'vue-templates': inBrowser(async (user) => {
    await user.sees('Notes of primary@example.com', OWN_API);
    await choosesDarkTheme(user);
  }),

  'timed-session': inBrowser(async (user) => {
    await seesAcrossReload(user, 'Signed in');
    await choosesDarkTheme(user);
  }),

  'shared-fetch-helper': inBrowser((user) =>
    seesAcrossReload(user, 'News for primary@example.com', ...LOOK_ALIKES),
  ),

  'shared-axios-interceptor': inBrowser(async (user) => {
    await seesAcrossReload(user, ...LOOK_ALIKES);
    await choosesDarkTheme(user);
  }),

  'shared-ajax-setup': inBrowser((user) =>
    seesAcrossReload(user, 'News for primary@example.com', ...LOOK_ALIKES),
  ),

  'profile-user-id': inBrowser(async (user) => {
    await seesAcrossReload(user, 'Signed in as primary (auth0|primary)');
    await choosesDarkTheme(user);
  }, LOCK_FORM),

  'profile-metadata': inBrowser(async (user) => {
    await user.sees('primary signs in with auth0', 'Theme: light');
    await choosesDarkTheme(user);
  }),

  'lock-10-get-profile': inBrowser(async (user) => {
    await seesAcrossReload(user, 'primary@example.com', 'Theme: light');
    await choosesDarkTheme(user);
  }, LOCK_FORM),

  'upgrade-lock-script-tag': inBrowser(async (user) => {
    await user.sees('primary@example.com', 'Theme: light');
    await choosesDarkTheme(user);
  }, LOCK_FORM),

  'upgrade-lock-npm': inBrowser(greetedThenChoosesTheme, LOCK_FORM),

  'upgrade-lock-popup': inBrowser(greetedThenChoosesTheme, LOCK_FORM),

  'upgrade-auth0-js': inBrowser(greetedThenChoosesTheme, '#login'),

  'upgrade-passport': { ...inBrowser(greetedThenChoosesTheme), isServer: true },
} satisfies Record<string, Journey>;

export type AppName = keyof typeof JOURNEYS;
