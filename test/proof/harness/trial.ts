import { cp, mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import type { LaunchBrowser } from './device.js';
import { PROJECT_ROOT } from './packages.js';
import { runApp, type Journey, type Run } from './run-app.js';
import { typeErrors } from './type-check.js';

export const APPS_DIRECTORY = join(PROJECT_ROOT, '__testfixtures__', 'proof');

/** Leaves room for each of the three runs to use up its user's patience. */
export const TRIAL_TIMEOUT_MS = 120_000;

/** Rewrites the app in a folder. */
export type Migration = (directory: string) => Promise<unknown>;

type Files = Record<string, string>;

/** One app, observed before and after a migration. */
export interface Trial {
  readonly toggleOn: Run;
  readonly toggleOff: Run;
  /** With the toggle off. */
  readonly migrated: Run;
  readonly migratedFiles: Files;
  readonly twiceMigratedFiles: Files;
  /** Of the migrated app; undefined if it is not in TypeScript. */
  readonly typeErrors: readonly string[] | undefined;
}

export async function holdTrial(
  app: string,
  journey: Journey,
  migration: Migration,
  launchBrowser?: LaunchBrowser,
): Promise<Trial> {
  const copy = await mkdtemp(join(tmpdir(), `proof-${app}-`));
  const run = (allowIdTokens: boolean) => runApp(copy, journey, { allowIdTokens, launchBrowser });
  try {
    await cp(join(APPS_DIRECTORY, app), copy, { recursive: true });
    const toggleOn = await run(true);
    const toggleOff = await run(false);

    await migration(copy);
    const migratedFiles = await readFiles(copy);
    const migrated = await run(false);
    const errors = 'tsconfig.json' in migratedFiles ? typeErrors(copy) : undefined;

    await migration(copy);
    const twiceMigratedFiles = await readFiles(copy);
    return { toggleOn, toggleOff, migrated, migratedFiles, twiceMigratedFiles, typeErrors: errors };
  } finally {
    await rm(copy, { recursive: true });
  }
}

async function readFiles(directory: string): Promise<Files> {
  const files: Files = {};
  for (const entry of await readdir(directory, { recursive: true, withFileTypes: true })) {
    const file = join(entry.parentPath, entry.name);
    if (entry.isFile()) files[relative(directory, file)] = await readFile(file, 'utf8');
  }
  return files;
}
