// A proof is worth only as much as the faults that it notices. These tests migrate an app by
// fixed edits, so that they judge the harness alone, and then spoil one thing at a time.
import { appendFile, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PROPERTIES, propertiesOf, type Property } from './harness/properties.js';
import { holdTrial, type Migration, type Trial } from './harness/trial.js';
import { JOURNEYS, type AppName } from './journeys.js';

type Edit = readonly [file: string, from: string, to: string];

/** Applies the edits on its first run only, as the codemod should. */
function editing(...edits: Edit[]): Migration {
  let done = false;
  return async (directory) => {
    if (done) return;
    done = true;
    for (const [file, from, to] of edits) {
      const text = await readFile(join(directory, file), 'utf8');
      expect(text).toContain(from);
      await writeFile(
        join(directory, file),
        text.replace(from, () => to),
      );
    }
  };
}

function holds(property: Property, trial: Trial): boolean {
  try {
    PROPERTIES[property](trial);
    return true;
  } catch {
    return false;
  }
}

async function judge(app: AppName, migration: Migration) {
  const trial = await holdTrial(app, JOURNEYS[app], migration);
  const broken = propertiesOf(app).filter((property) => !holds(property, trial));
  return { broken, problems: trial.migrated.problems };
}

describe('a migration of a shared fetch helper', () => {
  const SESSION = 'src/session.js';
  const REQUEST = 'src/request.js';
  const AUDIENCE = 'audience: `https://${AUTH0_DOMAIN}/api/v2/`,';
  const REMOVAL = "localStorage.removeItem('access_token');";
  const IS_TENANT = "new URL(url).origin === 'https://example.auth0.com'";
  const correct: Edit[] = [
    [SESSION, "responseType: 'id_token',", `${AUDIENCE} responseType: 'token id_token',`],
    [SESSION, "'openid'", "'openid read:current_user'"],
    [
      SESSION,
      'if (result) {',
      "if (result) { localStorage.setItem('access_token', result.accessToken);",
    ],
    [SESSION, 'function signOut() {', `function signOut() { ${REMOVAL}`],
    [REQUEST, "'id_token'", `${IS_TENANT} ? 'access_token' : 'id_token'`],
  ];
  const spoiledBy = (...edits: Edit[]) =>
    judge('shared-fetch-helper', editing(...correct, ...edits));

  it('passes when it is correct', async () => {
    expect(await spoiledBy()).toEqual({ broken: [], problems: [] });
  });

  it.each<[string, Edit, string]>([
    ['drops the audience', [SESSION, AUDIENCE, ''], '400'],
    ['drops a scope', [SESSION, ' read:current_user', ''], 'Insufficient scope'],
    ['still sends the ID token', [REQUEST, IS_TENANT, 'false'], 'Invalid token'],
    ['throws', [SESSION, 'export const signIn', 'missing(); export const signIn'], 'missing'],
    ['calls an unknown host', [REQUEST, 'fetch(url', "fetch('https://new.test'"], 'Unknown host'],
  ])('fails to work when it %s', async (_, edit, problem) => {
    const { broken, problems } = await spoiledBy(edit);
    expect(broken).toContain('once migrated, works with the toggle off');
    expect(problems[0]).toContain(problem);
  });

  const LEAK = 'sends other hosts the tokens that they got before';
  it.each<[string, Edit, Property]>([
    [
      'drops the sign-out removal',
      [SESSION, REMOVAL, ''],
      'keeps no Management token after sign-out',
    ],
    [
      'leaves the token in a cookie',
      [SESSION, 'if (result) {', 'if (result) { document.cookie = `token=${result.accessToken}`;'],
      'keeps no Management token after sign-out',
    ],
    [
      'asks for a scope too many',
      [SESSION, 'read:current_user', 'read:current_user update:current_user_metadata'],
      'asks for no Management scope that it does not use',
    ],
    ['sends the token to every host', [REQUEST, IS_TENANT, 'true'], LEAK],
    [
      'takes a prefix of the host for the tenant',
      [REQUEST, IS_TENANT, "url.startsWith('https://example.auth0.com')"],
      LEAK,
    ],
    [
      'takes a part of the path for the tenant',
      [REQUEST, IS_TENANT, "url.includes('https://example.auth0.com/api/v2/')"],
      LEAK,
    ],
    ['stops sending other hosts the ID token', [REQUEST, ": 'id_token'", ": 'nothing'"], LEAK],
    ['changes the page', ['src/dashboard.js', "join('. ')", "join(', ')"], 'shows the same'],
  ])('is caught when it %s', async (_, edit, property) => {
    expect((await spoiledBy(edit)).broken).toEqual([property]);
  });

  it('is caught when every run adds something', async () => {
    const migration = editing(...correct);
    const { broken } = await judge('shared-fetch-helper', async (directory) => {
      await migration(directory);
      await appendFile(join(directory, REQUEST), '// Migrated.\n');
    });
    expect(broken).toEqual(['is not changed by a second run']);
  });
});

describe('a migration of a TypeScript app', () => {
  const AUTH = 'src/auth.service.ts';
  const DEVICES = 'src/devices.service.ts';
  const SCOPES = 'create:current_user_device_credentials delete:current_user_device_credentials';
  const correct: Edit[] = [
    [AUTH, "'id_token',", "'token id_token', audience: 'https://example.auth0.com/api/v2/',"],
    [AUTH, 'openid email', `openid email ${SCOPES}`],
    [AUTH, 'email: string;', 'email: string; accessToken?: string;'],
    [AUTH, 'idToken: result.idToken,', 'idToken: result.idToken, accessToken: result.accessToken,'],
    [DEVICES, 'session.idToken', 'session.accessToken'],
  ];
  const spoiledBy = (...edits: Edit[]) =>
    judge('typescript-devices', editing(...correct, ...edits));

  it('is caught when it types the token wrongly', async () => {
    const { broken } = await spoiledBy([AUTH, 'accessToken?:', 'accessToken:']);
    expect(broken).toEqual(['still type-checks']);
  });

  it('is caught when it only pretends to make a call', async () => {
    const { broken } = await spoiledBy(
      [AUTH, ' delete:current_user_device_credentials', ''],
      ['src/main.ts', 'await devices.revoke(credentialId)', 'credentialId'],
    );
    expect(broken).toEqual(['leaves the same data in the tenant']);
  });
});
