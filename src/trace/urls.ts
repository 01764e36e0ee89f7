import { PLACEHOLDER, TENANT_HOST } from '../auth0/protocol.js';
import type { Flow } from '../flow/flow.js';
import type { Ref } from '../flow/ref.js';
import { sourceOf, unique } from '../flow/syntax.js';
import { beginningsOf, concatenate, textsOf } from '../flow/text.js';
import { HOLE, identity, type Part, type Text } from '../flow/values.js';
import { withEnvironment } from './settings.js';

/** Whose server a URL is on: the tenant's, someone else's, or one that cannot be told. */
export type Host = 'tenant' | 'other' | 'unknown';

export interface ManagementUrl {
  readonly host: Host;
  /** Below `/api/v2/`, holes marked. */
  readonly path: string;
  /** The piece of the URL that spells the resource. */
  readonly piece: Part | undefined;
}

/** What tells the tenant's host from others. */
export interface Tenant {
  readonly domains: readonly Ref[];
  readonly givenDomain: string | undefined;
}

const RESOURCE = /^\/?(?:users|device-credentials)(?:[/?]|$)/;

/** A URL, as far as the end of its path's second segment or the start of a query. */
const TELLING_START = /^(?:https?:)?(?:\/\/)?[^/]*\/(?:[^/?]*[/?]){2}|\?/;
const AUTH0_PATH =
  /api\/v2|oauth|authorize|userinfo|tokeninfo|delegation|ssodata|auth0|^\u{FFFC}\/?(?:users|device-credentials)/u;

/** A cheap test for the many URLs that plainly are none of Auth0's. */
export function goesElsewhere(flow: Flow, url: Ref | undefined): boolean {
  const beginnings = url ? beginningsOf(flow, url, (text) => TELLING_START.test(text)) : [];
  return (
    beginnings.length > 0 &&
    beginnings.every(
      (text) =>
        /^[^?]*\/[a-z]{2}/i.test(text.replace('//', '')) &&
        !AUTH0_PATH.test(text) &&
        !/api\/\u{FFFC}/u.test(text),
    )
  );
}

/** The URLs that a base URL and a URL may join to, with one slash between them. */
function joined(flow: Flow, operands: readonly Ref[]): { text: Text; url: string }[] {
  const [base, path] = operands;
  if (!base || !path)
    return concatenate(flow, operands).map((text) => ({ text, url: withEnvironment(flow, text) }));
  return textsOf(flow, base).flatMap((start) =>
    textsOf(flow, path).map((end) => ({
      text: { kind: 'text' as const, parts: [...start.parts, ...end.parts] },
      url: `${withEnvironment(flow, start).replace(/\/$/, '')}/${withEnvironment(flow, end).replace(/^\//, '')}`,
    })),
  );
}

export function urlsOf(flow: Flow, operands: readonly Ref[]): string[] {
  return unique(joined(flow, operands).map(({ url }) => url));
}

/** The host at the start of a URL or a domain, holes marked. */
export function hostOf(url: string): string {
  return /^(?:https?:)?(?:\/\/)?([^/?\s]*)/.exec(url.trim())?.[1] ?? '';
}

export function hostsOf(flow: Flow, operands: readonly Ref[], tenant: Tenant): Host[] {
  return joined(flow, operands).map(({ text, url }) => classifyHost(flow, text, url, tenant));
}

export function managementUrls(
  flow: Flow,
  operands: readonly Ref[],
  tenant: Tenant,
): ManagementUrl[] {
  return joined(flow, operands).flatMap(({ text, url }): ManagementUrl[] => {
    const piece = text.parts.findLast(
      (part) => !part.hole && /api\/v2|users|device-credentials/.test(part.text),
    );
    const host = classifyHost(flow, text, url, tenant);
    const spelled = /^(?:https?:)?(?:\/\/)?[^/?]*\/*api\/v2\/*([^?#\s]*)/.exec(url.trim())?.[1];
    if (spelled !== undefined) return host === 'other' ? [] : [{ host, path: spelled, piece }];
    // The whole base may be a setting, such as the audience.
    const [first] = text.parts;
    const isBase =
      first?.hole &&
      url.startsWith(HOLE) &&
      RESOURCE.test(url.slice(1)) &&
      /auth0|management|mgmt/i.test(namesOf(flow, first.hole));
    return isBase ? [{ host: 'tenant', path: url.slice(1).replace(/^\/|[?#].*/g, ''), piece }] : [];
  });
}

function namesOf(flow: Flow, hole: Ref): string {
  return [sourceOf(hole.path), ...flow.externals(hole).map(({ signature }) => signature)].join(' ');
}

function classifyHost(flow: Flow, text: Text, url: string, { domains, givenDomain }: Tenant): Host {
  const host = hostOf(url);
  if (TENANT_HOST.test(host) || host === givenDomain) return 'tenant';
  if (!host.includes(HOLE)) {
    const isLoginHost = domains.some((domain) => urlsOf(flow, [domain]).map(hostOf).includes(host));
    return host !== '' &&
      (isLoginHost || (PLACEHOLDER.test(host) && /domain|tenant|auth0|namespace/i.test(host)))
      ? 'tenant'
      : 'other';
  }
  const hole = text.parts.find((part) => part.hole)?.hole;
  if (!hole || host !== HOLE) return host.endsWith(HOLE) ? 'unknown' : 'other';
  const loginValues = domains
    .flatMap((domain) =>
      textsOf(flow, domain).flatMap(({ parts }) => parts.find((part) => part.hole)?.hole ?? []),
    )
    .flatMap((at) => flow.externals(at).map(identity));
  const own = flow.externals(hole).map(identity);
  if (
    own.some((value) => loginValues.includes(value)) ||
    /auth0|tenant|issuer/i.test(namesOf(flow, hole))
  )
    return 'tenant';
  // Two settings that are told apart by name are not the same host.
  const isAnotherSetting = own.length > 0 && loginValues.length > 0;
  return /domain/i.test(namesOf(flow, hole)) && !isAnotherSetting ? 'tenant' : 'unknown';
}
