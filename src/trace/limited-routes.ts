import { MENTIONS_ID_TOKEN } from '../auth0/signs.js';
import { joinReaches } from '../flow/forward/uses.js';
import type { Ref } from '../flow/ref.js';
import { scriptOf } from '../project/script.js';
import type { Route } from './routes.js';
import type { Survey } from './survey.js';

const TOKENS = {
  idToken: { members: ['idToken', 'id_token'], mention: MENTIONS_ID_TOKEN },
  accessToken: {
    members: ['accessToken', 'access_token'],
    mention: /access_?token|Token(?:Silently|WithPopup)/i,
  },
};

/**
 * The route of what may be a login's token, for a caveat about it. The search is a full one in a
 * file that such a token gets to, or that speaks of one and of Auth0. Elsewhere it is a limited one,
 * and is needed only if the token got out of sight.
 */
export function routesWithinBudget(
  { flow, routes, reachOfResults }: Survey,
  kind: keyof typeof TOKENS,
  token: Ref,
): Route[] {
  const { members, mention } = TOKENS[kind];
  const { file } = scriptOf(token.path);
  const { seenIn, isComplete } = joinReaches(members.map(reachOfResults));
  const isMentioned = mention.test(file.text);
  if (seenIn.has(file) || (isMentioned && flow.names.isAtCore(file))) return [routes.of(token)];
  if (isComplete && !isMentioned) return [];
  return [routes.tryOf(token)];
}
