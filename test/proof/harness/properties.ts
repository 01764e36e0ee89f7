import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import {
  placesHoldingManagementTokens,
  tokensSentElsewhere,
  unusedManagementScopes,
} from './evidence.js';
import { APPS_DIRECTORY, type Trial } from './trial.js';

/** What must hold for every app. */
export const PROPERTIES = {
  'works with the toggle on': ({ toggleOn }) => {
    expect(toggleOn.problems).toEqual([]);
  },
  'fails with the toggle off': ({ toggleOff }) => {
    expect(toggleOff.problems[0]).toMatch(/\/api\/v2\/.*: 401 .*Invalid token/);
  },
  'once migrated, works with the toggle off': ({ migrated }) => {
    expect(migrated.problems).toEqual([]);
  },
  'shows the same': ({ toggleOn, migrated }) => {
    expect(migrated.screens).toEqual(toggleOn.screens);
  },
  'leaves the same data in the tenant': ({ toggleOn, migrated }) => {
    expect(migrated.tenant.directory).toEqual(toggleOn.tenant.directory);
  },
  'asks for no Management scope that it does not use': ({ migrated }) => {
    expect(unusedManagementScopes(migrated)).toEqual([]);
  },
  'sends other hosts the tokens that they got before': ({ toggleOn, migrated }) => {
    expect(tokensSentElsewhere(migrated)).toEqual(tokensSentElsewhere(toggleOn));
  },
  'keeps no Management token after sign-out': ({ migrated }) => {
    expect(placesHoldingManagementTokens(migrated)).toEqual([]);
  },
  'is not changed by a second run': ({ migratedFiles, twiceMigratedFiles }) => {
    expect(twiceMigratedFiles).toEqual(migratedFiles);
  },
  'still type-checks': ({ typeErrors }) => {
    expect(typeErrors).toEqual([]);
  },
} satisfies Record<string, (trial: Trial) => void>;

export type Property = keyof typeof PROPERTIES;

export function propertiesOf(app: string): Property[] {
  const inTypeScript = existsSync(join(APPS_DIRECTORY, app, 'tsconfig.json'));
  return (Object.keys(PROPERTIES) as Property[]).filter(
    (property) => inTypeScript || property !== 'still type-checks',
  );
}
