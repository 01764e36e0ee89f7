import satisfies from 'semver/functions/satisfies.js';
import type { Release } from '../../auth0/sdk-types.js';
import { unique } from '../../project/collections.js';
import { isManifest } from '../../project/manifest.js';
import { callsOf, clientOf, type Login } from '../../trace/logins.js';
import type { Survey } from '../../trace/survey.js';
import { Refusal } from '../refusal.js';

const ANY_VERSION = { lowest: '0.0.0', highest: '999.999.999' };

/** Whether a login's method loses the audience, in the oldest and the newest version that it may be. */
export function dropsAudienceIn({ method, version = ANY_VERSION }: Login): boolean[] {
  const range = method?.dropsAudience;
  return [version.lowest, version.highest].map(
    (one) => range !== undefined && satisfies(one, range),
  );
}

/**
 * Refuses an edit to a login's settings that is not right for every version that takes an audience.
 * The newest default scope includes the older ones.
 */
export function versionObstacles(survey: Survey, login: Login): Refusal[] {
  const mayNameVersion = login.sdk && !login.version ? survey.flow.app.unread() : [];
  const broken = mayNameVersion.find(({ name }) => isManifest(name));
  if (broken) {
    const detail = `${broken.name} does not parse.`;
    return [new Refusal('sdk-version-unknown', clientOf(login).site.path, detail)];
  }
  const releases = login.releases?.filter(({ layout }) => layout) ?? [];
  return unlessAllAgree(survey, { ...login, releases }, ({ layout, router }) => [
    layout,
    login.router && router,
  ]);
}

/** Whether the project also allows a version that would ignore the edit, though a fresh install gives none. */
export function mayBeTooOld(login: Login): boolean {
  return (
    dropsAudienceIn(login).some(Boolean) ||
    (login.releases ?? []).some(({ layout, isTooOld }) => !layout || isTooOld)
  );
}

/** The same for a second token, which a silent call gets. */
export function silentVersionObstacles(survey: Survey, login: Login): Refusal[] {
  return unlessAllAgree(survey, login, ({ layout, silentMethod }) => [layout, silentMethod]);
}

function unlessAllAgree(
  { logins }: Survey,
  login: Login,
  editFor: (release: Release) => unknown,
): Refusal[] {
  const { releases = [], release } = login;
  // An app that calls the silent method runs a release that has it.
  const isSilentCalled = callsOf(clientOf(login), logins).some(
    ({ method }) => method?.path === release?.silentMethod,
  );
  const possible = releases.filter(({ silentMethod }) => silentMethod || !isSilentCalled);
  const edits = unique(possible.map((one) => JSON.stringify(editFor(one))));
  return edits.length > 1 ? [unknownVersion(login)] : [];
}

function unknownVersion(login: Login): Refusal {
  const { sdk, version } = login;
  const name = sdk?.package.names[0];
  const detail = version
    ? `The project allows ${name} from ${version.lowest} on, and no lock file says which is installed.`
    : `No manifest, lock file or script tag gives a version of ${name}.`;
  return new Refusal('sdk-version-unknown', clientOf(login).site.path, detail);
}
