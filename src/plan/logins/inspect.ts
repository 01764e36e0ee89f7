import satisfies from 'semver/functions/satisfies.js';
import type { Flow } from '../../flow/flow.js';
import { clientOf, effectiveSetting, hasFlag, type Login } from '../../trace/logins.js';
import { Refusal } from '../refusal.js';
import { audienceOf } from './audience.js';
import { wordsOf } from './lists.js';
import { upgradeAdvice } from './upgrade.js';
import { dropsAudienceIn } from './versions.js';

/** Why a login cannot be given the Management audience, whatever its present one. */
export function obstacleOf(flow: Flow, login: Login): Refusal | undefined {
  const { site, release, method, version } = login;
  if (login.usesResourceOwner || dropsAudienceIn(login).every(Boolean))
    return new Refusal('resource-owner-endpoint', site.path);
  const isRetired =
    method?.isRetiredIn && version && satisfies(version.highest, method.isRetiredIn);
  if (isRetired || (release && (!release.layout || release.isTooOld)))
    return new Refusal('sdk-too-old', site.path, upgradeAdvice(flow, login));

  return audienceOf(flow, login) === 'several'
    ? new Refusal('several-audiences', site.path)
    : undefined;
}

/** Why a client that has another API's audience cannot get a second token silently. */
export function obstacleToSilence(flow: Flow, login: Login): Refusal | undefined {
  const client = clientOf(login);
  const [option, remedy] = client.release?.confinesSilent ?? [];
  if (!option || !remedy || !hasFlag(flow, client, option) || hasFlag(flow, client, remedy))
    return undefined;
  return new Refusal(
    'other-audience',
    client.site.path,
    `With ${option}, a second token needs ${remedy}: set that, and run again.`,
  );
}

export function missingScopes(flow: Flow, login: Login, scopes: readonly string[]): string[] {
  const { strings } = effectiveSetting(flow, login, 'scope');
  const isAskedFor = (scope: string): boolean =>
    strings.length > 0 && strings.every((list) => wordsOf(list).includes(scope));
  return scopes.filter((scope) => !isAskedFor(scope));
}

/** Every word that a login may ask for, the SDK's default included. */
export function presentScopes(flow: Flow, login: Login): string[] {
  const { strings } = effectiveSetting(flow, login, 'scope');
  return strings.length > 0 ? strings.flatMap(wordsOf) : wordsOf(login.release?.defaultScope ?? '');
}

/** Whether it has the profiles, and the SDK the behaviour, that a migration would bring about. */
export function isConformant(flow: Flow, login: Login): boolean {
  return login.sdk?.isConformant === true || audienceOf(flow, login) !== 'none';
}
