import type { NodePath } from '../ast/path.js';
import { TENANT_HOST } from '../auth0/protocol.js';
import { textsOf } from '../flow/text.js';
import { unique } from '../project/collections.js';
import { scriptOf } from '../project/script.js';
import { contains, startOf } from '../syntax/nodes.js';
import { clientOf, type Login } from '../trace/logins.js';
import { placesOn, sourcesOn } from '../trace/routes.js';
import type { Survey, TracedCall } from '../trace/survey.js';
import { hostOf, urlsOf } from '../trace/urls.js';
import type { Case } from './assess.js';
import { isCustomHost, issuerHosts } from './logins/audience.js';
import type { LoginsBySource } from './logins/by-source.js';
import type { Blocker } from './migration.js';
import { Refusal } from './refusal.js';

/** A host in a string that is to become the login's. */
export interface HostEdit {
  readonly owner: Case;
  readonly literal: NodePath;
  readonly index: number;
  readonly from: string;
  readonly to: string;
}

/** A token works only on the domain that issued it, so a call follows its login to a custom domain. */
export function planHosts(
  survey: Survey,
  cases: readonly Case[],
): { edits: HostEdit[]; blockers: Blocker[] } {
  const edits: HostEdit[] = [];
  const blockers: Blocker[] = [];
  for (const one of cases) {
    const planned = planHost(survey, one);
    if (planned instanceof Refusal)
      blockers.push({ obstacles: [planned], cases: [one], logins: [] });
    else if (planned) edits.push(planned);
  }
  return { edits, blockers };
}

/** The hosts that each client's calls go to, which may state the tenant behind a custom domain. */
export function calledHosts(
  { flow, calls }: Survey,
  bySource: LoginsBySource,
): Map<Login, string[]> {
  const hosts = new Map<Login, string[]>();
  for (const { deliveries, domain } of calls) {
    const logins = deliveries
      .flatMap(({ route }) => sourcesOn(route))
      .flatMap((source) => bySource.loginsOf(source));
    for (const client of unique(logins.map(clientOf)))
      hosts.set(client, [...(hosts.get(client) ?? []), ...urlsOf(flow, domain).map(hostOf)]);
  }
  return hosts;
}

function planHost({ flow, calls }: Survey, one: Case): HostEdit | Refusal | undefined {
  const { call, logins } = one;
  const issuers = unique(logins.flatMap((login) => issuerHosts(flow, login)));
  const called = unique(urlsOf(flow, call.domain).map(hostOf));
  const [[to], [from]] = [issuers, called];
  if (
    !to ||
    !from ||
    !issuers.every(isCustomHost) ||
    !called.every((host) => TENANT_HOST.test(host))
  )
    return undefined;

  const [spelling, ...others] = unique(
    call.domain
      .flatMap((at) => textsOf(flow, at))
      .flatMap(({ parts }) => parts)
      .flatMap((part) => (!part.hole && part.text.includes(from) ? part : [])),
    ({ literal }) => literal,
  );
  const owner = ownerOf(call);
  // A helper that other callers give other tokens must stay where it is.
  const isShared = calls.some(
    (other) => ownerOf(other) === owner && sourcesOf(other) !== sourcesOf(call),
  );
  if (
    !spelling ||
    others.length > 0 ||
    issuers.length > 1 ||
    isShared ||
    !contains(owner, spelling.literal)
  )
    return new Refusal(
      'call-on-other-host',
      spelling?.literal,
      `The token comes from ${issuers.join(' or ')}.`,
    );
  return { owner: one, literal: spelling.literal, index: spelling.text.indexOf(from), from, to };
}

const ownerOf = ({ client, site }: TracedCall): NodePath => (client?.creation.site ?? site).path;

/** Where a call's tokens start, as a key. */
function sourcesOf({ deliveries }: TracedCall): string {
  const starts = deliveries
    .flatMap(({ route }) => placesOn(route))
    .filter(({ starts }) => starts.length > 0);
  return unique(starts.map(({ at }) => `${scriptOf(at.path).file.name}:${startOf(at.path)}`))
    .sort()
    .join();
}
