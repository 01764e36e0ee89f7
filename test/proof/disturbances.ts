import { join } from 'node:path';
import { type Files, readFiles } from '../fixtures/discover.js';
import { CONTAINERS } from '../properties/disturb/containers.js';
import { LIBRARY_SIGN, withLibrary } from '../properties/disturb/unknown-library.js';
import { withUnresolvedImport } from '../properties/disturb/unresolved-import.js';
import type { Case } from '../properties/harness/safety.js';
import { APPS_DIRECTORY } from './harness/trial.js';
import { type AppName, JOURNEYS } from './journeys.js';

export interface DisturbedApp extends Case {
  readonly app: AppName;
  readonly label: string;
}

export const APPS = Object.keys(JOURNEYS) as AppName[];

export const filesOf = (app: AppName): Files => readFiles(join(APPS_DIRECTORY, app));

/** The app with a replacement in each of its ES modules, or nothing if none matches. */
function replacing(app: AppName, pattern: RegExp, replacement: string): Files[] {
  const files = filesOf(app);
  const changed = Object.entries(files)
    .filter(([, text]) => /^(?:import|export) /m.test(text) && text.search(pattern) >= 0)
    .map(([name, text]) => [name, text.replace(pattern, replacement)] as const);
  return changed.length > 0 ? [{ ...files, ...Object.fromEntries(changed) }] : [];
}

function throughLibrary(what: string, pattern: RegExp): DisturbedApp[] {
  return APPS.flatMap((app) =>
    replacing(app, pattern, 'passOn($&)').map((files) => ({
      app,
      label: `the ${what} goes through passOn`,
      files: withLibrary(files),
      sign: LIBRARY_SIGN,
    })),
  );
}

/** The line before which a second caller goes, the value that it shares, and what it sends. */
interface SecondCaller {
  readonly app: AppName;
  readonly before: RegExp;
  readonly shared: string;
  readonly call: string;
  readonly sign: string;
}

const FETCH_HELPER = {
  app: 'shared-fetch-helper',
  before: /^ {2}const \{ feeds \}/m,
  shared: 'request',
} as const;

const AXIOS_INSTANCE = {
  app: 'shared-axios-interceptor',
  before: /^ {2}const feeds/m,
  shared: 'http',
} as const;

const SECOND_CALLERS: readonly SecondCaller[] = [
  { ...FETCH_HELPER, call: "('https://proxy.test/second')", sign: '/second' },
  { ...AXIOS_INSTANCE, call: ".get('https://proxy.test/second')", sign: '/second' },
  {
    ...FETCH_HELPER,
    call: "(`https://${AUTH0_DOMAIN}/api/v2/users/${userId}`, { method: 'PATCH', body: JSON.stringify({ user_metadata: { seen: true } }) })",
    sign: 'PATCH',
  },
  {
    ...AXIOS_INSTANCE,
    call: '.get(`https://example.auth0.com/api/v2/users/${auth.userId}/enrollments`)',
    sign: '/enrollments',
  },
];

function behindContainers({ app, before, shared, call, sign }: SecondCaller): DisturbedApp[] {
  return Object.entries(CONTAINERS).flatMap(([container, keep]) => {
    const { fill, take } = keep(shared);
    return replacing(app, before, `  ${fill}\n  await ${take}${call};\n$&`).map((files) => ({
      app,
      label: `${sign} is sent from behind the ${container}`,
      files,
      sign,
    }));
  });
}

/** For each disturbance, every way in which it fits one of the proof's apps. */
export const DISTURBED_APPS: Record<string, DisturbedApp[]> = {
  'its token passes through an unknown library': throughLibrary(
    'token',
    /\b(?:authResult|result)\.idToken\b/g,
  ),
  'its request helper passes through an unknown library': throughLibrary(
    'helper',
    /(?<=await |=> )(?:request(?=\()|http(?=\.))/g,
  ),
  'its Management client passes through an unknown library': throughLibrary(
    'client',
    /new (?:auth0\.)?Management\(\{[^]*?\}\)/g,
  ),
  'an import cannot be resolved': APPS.flatMap((app) =>
    withUnresolvedImport(filesOf(app)).map((disturbed) => ({ app, ...disturbed })),
  ),
  'a second caller is behind a container': SECOND_CALLERS.flatMap(behindContainers),
};
