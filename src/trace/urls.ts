import { BARE_PATH, PLACEHOLDER, TENANT_HOST } from '../auth0/protocol.js';
import type { Flow } from '../flow/flow.js';
import type { Ref } from '../flow/ref.js';
import { beginningsOf, concatenate, textsOf } from '../flow/text.js';
import { HOLE, identity, type Text } from '../flow/values.js';
import { unique } from '../project/collections.js';
import { memoize } from '../project/memo.js';
import { scriptOf } from '../project/script.js';
import { sourceOf } from '../syntax/nodes.js';
import { withEnvironment } from './environment.js';

/** Whose server a URL is on: the tenant's, someone else's, or one that cannot be told. */
export type Host = 'tenant' | 'other' | 'unknown';

export interface JoinedUrl {
  readonly text: Text;
  /** With the variables of the environment filled in, and holes marked. */
  readonly url: string;
}

/** What tells the tenant's host from others. */
export interface Tenant {
  readonly domains: readonly Ref[];
  readonly givenDomain: string | undefined;
}

/** A URL, as far as the end of its path's second segment or the start of a query. */
const TELLING_START = /^[^/]*\/(?:[^/?]*[/?]){2}|\?/;
const SPELLED_PATH = /^[^?]*\/[a-z]{2}/i;
const AUTH0_PATH =
  /api\/(?:v2|v?\u{FFFC})|oauth|authorize|userinfo|tokeninfo|delegation|ssodata|auth0|identities|enrollments|multifactor|^\/[^/]+\/api\/$|^\u{FFFC}\/?(?:v2\/)?(?:users|device-credentials)|\/https:/u;
export const SCHEME = /^(?:\w+:)?\/\//;
const UNSEEN_HOST = /^(?:https?:\/\/)?\u{FFFC}/u;
/** What a setting holds in development says nothing of the host that it has when deployed. */
export const LOOPBACK = /^https?:\/\/(?:localhost|127\.0\.0\.1)\b/;
const AFFECTED_URL = /\/api\/v2\/(?:users\/|device-credentials)/;

/** Words in a setting's name that do not say whose domain it is. */
const NEUTRAL_WORD =
  /^(?:|this|window|process|import|meta|env|environment|configs?|configuration|settings|constants|options|opts|props|params|vars|variables|get|default|js|json|my|your|app|react|vue|next|vite|gatsby|public|auth|oauth|oidc|login|tenant)$/;

/** A cheap test for the many URLs that plainly are none of Auth0's. A base URL may come first. */
export function goesElsewhere(flow: Flow, [first, path]: readonly Ref[]): boolean {
  // In an `.http` file, a variable may hold any part of the path.
  if (!first || scriptOf(first.path).file.kind === 'http') return false;

  const starts = tellingStarts(flow, first);
  const urls = path
    ? starts.flatMap((base) => tellingStarts(flow, path).map((end) => withOneSlash(base, end)))
    : starts;
  const isPlain = (url: string): boolean =>
    SPELLED_PATH.test(url.replace('//', '')) && !AUTH0_PATH.test(url);
  return urls.length > 0 && urls.every(isPlain);
}

const knownStarts = memoize<Flow, Map<string, string[]>>(() => new Map(), new WeakMap());

function tellingStarts(flow: Flow, url: Ref): string[] {
  const known = knownStarts(flow);
  const starts =
    known.get(url.id) ??
    beginningsOf(flow, url, (text) => TELLING_START.test(text.replace(SCHEME, '')));
  known.set(url.id, starts);
  return starts;
}

/** Whether a URL has a host of its own, so that no base URL applies. */
export function isAbsolute(flow: Flow, url: Ref): boolean {
  return beginningsOf(flow, url, (text) => text.length >= 'https://'.length).some((text) =>
    SCHEME.test(text),
  );
}

function withOneSlash(base: string, path: string): string {
  return `${base.replace(/\/$/, '')}/${path.replace(/^\//, '')}`;
}

/** In `${issuer}api/v2/`, the slash is part of the value that cannot be seen. */
function withSlashAfterHost(url: string): string {
  const host = UNSEEN_HOST.exec(url)?.[0] ?? '';
  const path = url.slice(host.length);
  return host && BARE_PATH.test(path) ? `${host}/${path}` : url;
}

/** The URLs that a base URL and a URL may join to, with one slash between them. */
export function joined(flow: Flow, operands: readonly Ref[]): JoinedUrl[] {
  const [base, path] = operands;
  if (!base || !path)
    return concatenate(flow, operands).map((text) => ({
      text,
      url: withSlashAfterHost(withEnvironment(flow, text)),
    }));
  return textsOf(flow, base).flatMap((start) =>
    textsOf(flow, path).map((end) => ({
      text: { kind: 'text' as const, parts: [...start.parts, ...end.parts] },
      url: withOneSlash(
        withSlashAfterHost(withEnvironment(flow, start)),
        withEnvironment(flow, end),
      ),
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
  return joined(flow, operands).map((one) => classifyHost(flow, one, tenant));
}

/** What the app calls a value that cannot be seen, where it is used and where it comes from. */
export function namesOf(flow: Flow, hole: Ref): string[] {
  return [sourceOf(hole.path), ...flow.externals(hole).map(({ signature }) => signature)];
}

export function classifyHost(flow: Flow, { text, url }: JoinedUrl, tenant: Tenant): Host {
  const host = withoutDefaultPort(hostOf(url));
  if (isTenantsName(flow, host, tenant)) return 'tenant';
  if (LOOPBACK.test(url) && AFFECTED_URL.test(url) && isFromSetting(text)) return 'unknown';
  if (!host.includes(HOLE)) return 'other';
  const hole = firstHole(text);
  if (hole && host === HOLE) return classifySetting(flow, hole, tenant);
  return host.endsWith(HOLE) ? 'unknown' : 'other';
}

/** Whether the host is spelled apart from the path, as a setting is. */
const isFromSetting = ({ parts }: Text): boolean =>
  !parts.some((part) => !part.hole && /\/\/.*\/users\//.test(part.text));

const firstHole = ({ parts }: Text): Ref | undefined => parts.find(({ hole }) => hole)?.hole;

const withoutDefaultPort = (host: string): string => host.replace(/:443$/, '');

/** Whether what is spelled of a host shows it to be the tenant's. */
export function isTenantsName(
  flow: Flow,
  spelled: string,
  { domains, givenDomain }: Tenant,
): boolean {
  const host = withoutDefaultPort(spelled);
  if (TENANT_HOST.test(host) || host === givenDomain) return true;
  if (host === '' || host.includes(HOLE)) return false;
  if (PLACEHOLDER.test(host) && /domain|tenant|auth0|namespace/i.test(host)) return true;
  return domains.some((domain) => urlsOf(flow, [domain]).map(hostOf).includes(host));
}

/** A host that cannot be seen is the tenant's if a login has it too, or if its name says so. */
export function classifySetting(flow: Flow, hole: Ref, { domains }: Tenant): Host {
  const isBlank = (at: Ref): boolean => flow.strings(at).includes('');
  if (isBlank(hole) && domains.some(isBlank)) return 'tenant';
  const own = flow.externals(hole);
  if (own.length > 0 && own.every(({ signature }) => /^(?:document\.)?location\./.test(signature)))
    return 'other';
  const ofLogins = domains
    .flatMap((domain) => textsOf(flow, domain).flatMap((text) => firstHole(text) ?? []))
    .flatMap((at) => flow.externals(at).map(identity));
  if (own.some((value) => ofLogins.includes(identity(value)))) return 'tenant';
  const names = namesOf(flow, hole);
  if (names.some((name) => /auth0|issuer|\.iss$/i.test(name))) return 'tenant';
  // Two settings that are told apart by name are not the same host.
  const isAnotherSetting = own.length > 0 && ofLogins.length > 0;
  return !isAnotherSetting && names.every(saysOnlyDomain) ? 'tenant' : 'unknown';
}

/** The words of a setting's name that say whose it is, joined by commas. */
export const tellingWords = (name: string): string =>
  name
    .split(/[^a-zA-Z]+|(?<=[a-z])(?=[A-Z])/)
    .map((word) => word.toLowerCase())
    .filter((word) => !NEUTRAL_WORD.test(word))
    .join();

/** True of `config.domain`, but not of `process.env.SHOP_DOMAIN`. */
const saysOnlyDomain = (name: string): boolean => tellingWords(name) === 'domain';
