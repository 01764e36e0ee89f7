import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { migrate } from '../../transforms/index.js';
import { inFolder } from '../properties/harness/folder.js';
import { filesOf } from './disturbances.js';
import { runApp } from './harness/run-app.js';
import { TRIAL_TIMEOUT_MS } from './harness/trial.js';
import type { BrowserUser } from './harness/user.js';
import { choosesDarkTheme, type AppName } from './journeys.js';

const HOUR_MS = 3_600_000;
const REFUSED = /\/api\/v2\/.*: 401 /;

/** Migrates an app, and takes back the part of the edit that matches `undone`. */
async function release(cwd: string, undone?: [edit: RegExp, original: string]): Promise<void> {
  await migrate({ cwd, paths: ['.'], allowDirty: true });
  if (!undone) return;
  const file = join(cwd, 'src', 'auth.js');
  const text = await readFile(file, 'utf8');
  expect(text).toMatch(undone[0]);
  await writeFile(file, text.replace(...undone));
}

async function returnsAndChoosesTheme(user: BrowserUser): Promise<void> {
  await user.opensApp();
  await user.sees('Signed in');
  await choosesDarkTheme(user);
}

async function signsInAgain(user: BrowserUser): Promise<void> {
  await user.opensApp();
  await user.sees('Signed out');
  // The tenant still knows the user, and asks for no password.
  await user.clicks('#sign-in');
  await user.sees('Signed in');
  await returnsAndChoosesTheme(user);
}

describe('a session from before the deploy', { timeout: TRIAL_TIMEOUT_MS }, () => {
  const problemsOf = (
    app: AppName,
    allowIdTokens: boolean,
    afterwards: (user: BrowserUser) => Promise<void>,
    undone?: [RegExp, string],
  ): Promise<readonly string[]> =>
    inFolder(filesOf(app), async (folder) => {
      const inBrowser = async (user: BrowserUser, deploy: () => Promise<void>): Promise<void> => {
        await user.signsIn();
        await user.sees('Signed in');
        await release(folder, undone);
        await deploy();
        await afterwards(user);
      };
      return (await runApp(folder, { inBrowser }, { allowIdTokens })).problems;
    });

  it.each([true, false])('is renewed where the app renews, with the toggle %s', async (toggle) => {
    expect(await problemsOf('timed-session', toggle, returnsAndChoosesTheme)).toEqual([]);
  });

  it('is refused without the edit of the signed-in test', async () => {
    const undone: [RegExp, string] = [/ &&\s+localStorage.getItem\('access_token'\) !== null/, ''];
    const [problem] = await problemsOf('timed-session', true, returnsAndChoosesTheme, undone);
    expect(problem).toMatch(/\/api\/v2\/.*: 40[01] /);
  });

  it('is otherwise signed out, once', async () => {
    expect(await problemsOf('stored-token-renewal', false, signsInAgain)).toEqual([]);
  });

  it('goes on with its ID token where the record serves, until the toggle is off', async () => {
    expect(await problemsOf('record-across-reload', true, returnsAndChoosesTheme)).toEqual([]);
    const [problem] = await problemsOf('record-across-reload', false, returnsAndChoosesTheme);
    expect(problem).toMatch(REFUSED);
  });
});

describe('a session that is three hours old', { timeout: TRIAL_TIMEOUT_MS }, () => {
  afterEach(() => void vi.useRealTimers());

  const problemsOf = (undone?: [RegExp, string]): Promise<readonly string[]> =>
    inFolder(filesOf('timed-session'), async (folder) => {
      await release(folder, undone);
      vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
      const inBrowser = async (user: BrowserUser): Promise<void> => {
        await user.signsIn();
        await user.sees('Signed in');
        vi.setSystemTime(Date.now() + 3 * HOUR_MS);
        await returnsAndChoosesTheme(user);
      };
      return (await runApp(folder, { inBrowser }, { allowIdTokens: false })).problems;
    });

  it('is renewed, and its call works', async () => {
    expect(await problemsOf()).toEqual([]);
  });

  it('is signed out where the app keeps no time, and works after signing in again', async () => {
    const problems = await inFolder(filesOf('stored-token-renewal'), async (folder) => {
      await release(folder);
      vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
      const inBrowser = async (user: BrowserUser): Promise<void> => {
        await user.signsIn();
        await user.sees('Signed in');
        vi.setSystemTime(Date.now() + HOUR_MS);
        await returnsAndChoosesTheme(user);
        vi.setSystemTime(Date.now() + 2 * HOUR_MS);
        await signsInAgain(user);
      };
      return (await runApp(folder, { inBrowser }, { allowIdTokens: false })).problems;
    });
    expect(problems).toEqual([]);
  });

  it('is refused without the edit of the timer', async () => {
    const [problem] = await problemsOf([/Math\.min\(([^,]+),[^)]+\)/, '$1']);
    expect(problem).toMatch(REFUSED);
  });
});
