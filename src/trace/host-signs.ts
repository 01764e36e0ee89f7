import type { NodePath } from '../ast/path.js';
import { pathVariables } from '../auth0/settings.js';
import { API_SETTING } from '../auth0/signs.js';
import type { Flow } from '../flow/flow.js';
import { textsOf } from '../flow/text.js';
import { isExternal, isStep } from '../flow/values.js';
import { unique } from '../project/collections.js';
import { descendants, isMember, isTarget, isVariableRead, sourceOf } from '../syntax/nodes.js';
import { literalsMatching } from './url-signs.js';
import type { Tenant } from './urls.js';

/** What the tenant's host is spelled by, or read from, for requests whose path cannot be read. */
export function hostSigns(flow: Flow, { domains }: Tenant): NodePath[] {
  const ofLogins = domains
    .flatMap((domain) => textsOf(flow, domain))
    .flatMap(({ parts }) =>
      parts.slice(0, 2).map((part) => (part.hole ? part.hole.path : part.literal)),
    );
  return unique([
    ...ofLogins,
    ...apiSettings(flow),
    ...literalsMatching(
      flow,
      /(?<!cdn(?:\.\w+)?)\.auth0(?:app)?\.com(?:\/|\/api)?$/,
      /\.auth0(?:app)?\.com(?:\/|\/api)?(?:['"`]|\$\{)/,
    ),
  ]);
}

/** The settings that the tenant's host is first read from. Other modules may take it from there, and not from the login. */
export function hostOrigins(flow: Flow, { domains }: Tenant): NodePath[] {
  const places = new Map(domains.map((domain) => [domain.id, domain]));
  for (const place of places.values())
    for (const { from } of flow.origins(place).filter(isStep)) places.set(from.id, from);
  return [...places.values()]
    .filter((place) => place.path.isExpression() && flow.origins(place).some(isExternal))
    .map(({ path }) => path);
}

function apiSettings(flow: Flow): NodePath[] {
  const names = new RegExp(
    [API_SETTING.source, ...pathVariables(flow.app).map((name) => `\\b${name}\\b`)].join('|'),
    'i',
  );
  return flow.names
    .liveScripts(names)
    .flatMap(({ program }) => descendants(program))
    .filter(
      (path) =>
        (isMember(path) || isVariableRead(path)) && path.key !== 'object' && !isTarget(path),
    )
    .filter((read) => names.test(sourceOf(read)));
}
