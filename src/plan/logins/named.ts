import { READ_CURRENT_USER, USER_SCOPES } from '../../auth0/endpoints.js';
import type { Flow } from '../../flow/flow.js';
import { clientOf, type Login } from '../../trace/logins.js';
import { Refusal } from '../refusal.js';
import type { PlanOptions } from '../types.js';
import { audienceOf, takesManagementAudience } from './audience.js';
import { missingScopes, obstacleOf } from './inspect.js';

/**
 * `--scope`, or naming a login's transform, is the user's word that the login feeds the API.
 * `traced` are the logins that are known to feed a call, whose scopes those calls decide.
 */
export function namedScopes(
  flow: Flow,
  login: Login,
  traced: readonly Login[],
  { scopes, transforms }: PlanOptions,
): readonly string[] {
  const isNamed = transforms.includes(login.transform);
  if (scopes.length > 0) return isNamed || transforms.length === 0 ? scopes : [];
  if (!isNamed || traced.map(clientOf).includes(clientOf(login))) return [];
  const hasUserScope = missingScopes(flow, login, USER_SCOPES).length < USER_SCOPES.length;
  return hasUserScope && audienceOf(flow, login) === 'management' ? [] : [READ_CURRENT_USER];
}

/** With no call in sight, there is no place to get a second token either. */
export function obstacleOfNamed(flow: Flow, login: Login): Refusal | undefined {
  const isFree = takesManagementAudience(audienceOf(flow, login));
  return (
    obstacleOf(flow, login) ?? (isFree ? undefined : new Refusal('other-audience', login.site.path))
  );
}
