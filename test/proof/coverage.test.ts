import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PROJECT_ROOT } from './harness/packages.js';
import { runApp } from './harness/run-app.js';
import { APPS_DIRECTORY } from './harness/trial.js';
import { JOURNEYS, type AppName } from './journeys.js';
import { ENDPOINT_NAMES } from './tenant/management.js';

const apps = readdirSync(APPS_DIRECTORY).sort();

it('has a journey for every app', () => {
  expect(Object.keys(JOURNEYS).sort()).toEqual(apps);
});

it('lists every app in the docs', () => {
  const page = readFileSync(join(PROJECT_ROOT, 'docs', 'proof.md'), 'utf8');
  expect(apps.filter((app) => !page.includes(`\`${app}\``))).toEqual([]);
});

it('calls all eight endpoints', async () => {
  const enough: AppName[] = [
    'react-redux-settings',
    'lock-multifactor',
    'jquery-account-linking',
    'typescript-devices',
  ];
  const called = new Set<string>();
  for (const app of enough) {
    const run = await runApp(join(APPS_DIRECTORY, app), JOURNEYS[app], { allowIdTokens: true });
    for (const { endpoint } of run.tenant.calls) called.add(endpoint);
  }
  expect(called).toEqual(new Set(ENDPOINT_NAMES));
  expect(called.size).toBe(8);
});
