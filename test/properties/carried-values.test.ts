import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CARRIERS } from './disturb/carriers.js';
import { migrateFiles } from './harness/migrate-files.js';
import { runs, TIMEOUT_MS } from './harness/settings.js';

const API = 'https://acme.auth0.com/api/v2';
const ME = `'${API}/users/me'`;
const OTHER = "'https://api.other.example/orders'";
const TOKEN = "localStorage.getItem('jwt')";
const HEADERS = `{ Authorization: 'Bearer ' + ${TOKEN} }`;
const CHANGE = "{ user_metadata: { theme: 'dark' } }";
const CLIENT = `axios.create({ baseURL: '${API}', headers: ${HEADERS} })`;
const NEW_LOGIN =
  "new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'ID', responseType: 'token id_token' })";
const GET = `fetch(${ME}, { headers: ${HEADERS} })`;
// The body comes from a third file, where it cannot show the request to be Auth0's.
const PATCH = `{ method: 'PATCH', body: JSON.stringify(change), headers: ${HEADERS} }`;

/** Each is a value, its use in the first file, and its use in the second, where `$` stands for it. */
const SECOND_CALLS = [
  [
    `'${API}'`,
    `fetch(thing + '/users/me', { headers: ${HEADERS} })`,
    `fetch($ + '/users/me', ${PATCH})`,
  ],
  [ME, `fetch(thing, { headers: ${HEADERS} })`, `fetch($, ${PATCH})`],
  [
    `(id) => '${API}/users/' + id`,
    `fetch(thing('me'), { headers: ${HEADERS} })`,
    `fetch($('me'), ${PATCH})`,
  ],
  [CLIENT, "thing.get('/users/me')", "$.patch('/users/me', change)"],
  [
    `new auth0.Management({ domain: 'acme.auth0.com', token: ${TOKEN} })`,
    "thing.getUser('me', () => {})",
    "$.patchUserMetadata('me', {}, () => {})",
  ],
  [
    `(method, body) => fetch(${ME}, { method, body: JSON.stringify(body), headers: ${HEADERS} })`,
    "thing('GET')",
    "$('PATCH', change)",
  ],
];
const OTHER_HOSTS = [
  [HEADERS, `fetch(${ME}, { headers: thing })`, `fetch(${OTHER}, { headers: $ })`],
  [CLIENT, "thing.get('/users/me')", `$.get(${OTHER})`],
  [`(url) => fetch(url, { headers: ${HEADERS} })`, `thing(${ME})`, `$(${OTHER})`],
];
const SECOND_LOGINS = [
  [
    'webAuth',
    GET,
    "$.checkSession({}, (error, result) => localStorage.setItem('jwt', result.idToken))",
  ],
  ['webAuth', GET, "$.authorize({ scope: 'openid email' })"],
  [
    "'jwt'",
    GET,
    `${NEW_LOGIN}.checkSession({}, (error, result) => localStorage.setItem($, result.idToken))`,
  ],
];

function appWith([value, first, second], carrier) {
  const [give, take] = CARRIERS[carrier];
  const use = take.replace(/%([^%]*)%/, (_, thing) => `${second.replace('$', () => thing)};`);
  return {
    'package.json': '{ "dependencies": { "auth0-js": "^9.28.0", "axios": "^1.7.0" } }',
    'change.js': `export const change = ${CHANGE};\n`,
    'a.js': `import auth0 from 'auth0-js';
import axios from 'axios';
const webAuth = ${NEW_LOGIN};
webAuth.parseHash((error, result) => localStorage.setItem('jwt', result.idToken));
const thing = ${value};
${first};
${give}
`,
    'b.js': `import auth0 from 'auth0-js';\nimport { change } from './change';\n${use}\n`,
  };
}

const appsWith = (uses) =>
  fc
    .tuple(fc.constantFrom(...uses), fc.constantFrom(...Object.keys(CARRIERS)))
    .map(([use, carrier]) => appWith(use, carrier));

describe('a value that reaches a second file by any way', { timeout: TIMEOUT_MS }, () => {
  it('leaves no second call without its scope', () =>
    fc.assert(
      fc.property(appsWith(SECOND_CALLS), async (files) => {
        const { ready, output } = await migrateFiles(files);
        expect(!ready || output['a.js'].includes('update:current_user_metadata')).toBe(true);
      }),
      runs(60),
    ));

  it('takes no access token to another host', () =>
    fc.assert(
      fc.property(appsWith(OTHER_HOSTS), async (files) => {
        const { output } = await migrateFiles(files);
        const [definition] = /^const thing = [^]*?^(?=fetch|thing)/m.exec(output['a.js']);
        expect(!/access_?token/i.test(definition) || definition.includes('startsWith')).toBe(true);
      }),
      runs(30),
    ));

  it('leaves no second login both unedited and unreported', () =>
    fc.assert(
      fc.property(appsWith(SECOND_LOGINS), async (files) => {
        const { ready, verdict, output } = await migrateFiles(files);
        const isEdited = output['b.js'] !== files['b.js'];
        expect(!ready || isEdited || verdict.join().includes('review')).toBe(true);
      }),
      runs(30),
    ));
});
