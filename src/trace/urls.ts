import { BARE_PATH, PLACEHOLDER, TENANT_HOST } from '../auth0/protocol.js';
import { MANAGEMENT_FIELD, PROXY_TO_TENANT } from '../auth0/signs.js';
import type { Flow } from '../flow/flow.js';
import type { Ref } from '../flow/ref.js';
import { beginningsOf, concatenate, textsOf } from '../flow/text.js';
import { HOLE, identity, type Part, type Text } from '../flow/values.js';
import { unique } from '../project/collections.js';
import { memoize } from '../project/memo.js';
import { scriptOf } from '../project/script.js';
import { enclosingFunction, sourceOf } from '../syntax/nodes.js';
import { withEnvironment } from './environment.js';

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
const TELLING_START = /^[^/]*\/(?:[^/?]*[/?]){2}|\?/;
const SPELLED_PATH = /^[^?]*\/[a-z]{2}/i;
const AUTH0_PATH =
  /api\/(?:v2|v?\u{FFFC})|oauth|authorize|userinfo|tokeninfo|delegation|ssodata|auth0|identities|enrollments|multifactor|^\/[^/]+\/api\/$|^\u{FFFC}\/?(?:v2\/)?(?:users|device-credentials)|\/https:/u;
const SCHEME = /^(?:\w+:)?\/\//;
const UNSEEN_HOST = /^(?:https?:\/\/)?\u{FFFC}/u;
const MANAGEMENT_PATH = /^(?:https?:)?(?:\/\/)?[^/?]*\/*api\/v2\/*([^?#\s]*)/;

const UNSEEN_VERSION = /\/?api\/v\u{FFFC}\//u;
/** The same where only the name of the unseen piece says that it is a version. */
const UNSEEN_SEGMENT = /\/?api\/v?\u{FFFC}\//u;

/** A URL on the app's own host, below whatever prefix a proxy may take off. */
const RELATIVE_MANAGEMENT_PATH = /^((?:\/[^/?]+)*?)\/api\/v2\/+([^?#\s]*)/;
/** The same on a host that may be a gateway's. */
const PREFIXED_MANAGEMENT_PATH = /^(?:https?:\/\/)?[^/?]+[/?].+?\/api\/v2\/+([^?#\s]*)/;
/** The host and the path of a URL that a proxy takes in its own path or query. */
const FORWARDED = /[/=]([\w.\u{FFFC}-]+)\/api\/v2\/((?:users|device-credentials)[^?#\s]*)/u;
/** What a setting holds in development says nothing of the host that it has when deployed. */
export const LOOPBACK = /^https?:\/\/(?:localhost|127\.0\.0\.1)\b/;
const AFFECTED_URL = /\/api\/v2\/(?:users\/|device-credentials)/;
const PROXIES_AUTH0 = /\b(?:proxy|target|destination)['"]?\s*:\s*[^,\n]*auth0/i;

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
function joined(flow: Flow, operands: readonly Ref[]): { text: Text; url: string }[] {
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
  return joined(flow, operands).map(({ text, url }) => classifyHost(flow, text, url, tenant));
}

export function managementUrls(
  flow: Flow,
  operands: readonly Ref[],
  tenant: Tenant,
): ManagementUrl[] {
  const urls = joined(flow, operands);
  // A helper that takes both paths and whole URLs seems to put its base before the latter too.
  const isDirect = urls.some(({ url }) => MANAGEMENT_PATH.test(url));
  return urls.flatMap(({ text, url }): ManagementUrl[] => {
    const piece = text.parts.findLast(
      (part) => !part.hole && /api\/v2|users|device-credentials/.test(part.text),
    );
    const forwarded = isDirect ? undefined : forwardedPath(flow, text, url, tenant);
    if (forwarded !== undefined) return [{ host: 'unknown', path: forwarded, piece }];
    const [, prefix = '', relative] = RELATIVE_MANAGEMENT_PATH.exec(url) ?? [];
    const code = piece && !piece.hole ? enclosingFunction(piece.literal) : undefined;
    const hasManagementField = code !== undefined && MANAGEMENT_FIELD.test(sourceOf(code));
    if (relative !== undefined)
      return hasManagementField || mayBeProxied(flow, prefix)
        ? [{ host: 'unknown', path: relative, piece }]
        : [];
    const host = classifyHost(flow, text, url, tenant);
    // The tenant has no other version.
    const namesVersion = text.parts.some(
      ({ hole }) => hole && /version/i.test(sourceOf(hole.path)),
    );
    const versioned =
      host === 'tenant'
        ? url.replace(namesVersion ? UNSEEN_SEGMENT : UNSEEN_VERSION, '/api/v2/')
        : url;
    const spelled = MANAGEMENT_PATH.exec(versioned.trim())?.[1];
    if (spelled !== undefined) return host === 'other' ? [] : [{ host, path: spelled, piece }];
    const below =
      host === 'other' || isDirect ? '' : (PREFIXED_MANAGEMENT_PATH.exec(url)?.[1] ?? '');
    if (RESOURCE.test(below)) return [{ host: 'unknown', path: below, piece }];
    // The whole base may be a setting, such as the audience.
    const [first] = text.parts;
    const rest = url.slice(1).replace(/^\/?v2\//, '');
    if (!first?.hole || !url.startsWith(HOLE) || !RESOURCE.test(rest)) return [];
    const path = rest.replace(/^\/|[?#].*/g, '');
    const names = namesOf(flow, first.hole);
    // Before `/v2/` it is not the API's whole base, and its name shows less.
    const isNamed = /auth0/i.test(names.join()) || names.some(saysOnlyManagement);
    if (isNamed && rest === url.slice(1)) return [{ host: 'tenant', path, piece }];
    return /auth0|audience|management|mgmt/i.test(names.join()) || hasManagementField
      ? [{ host: 'unknown', path, piece }]
      : [];
  });
}

function forwardedPath(
  flow: Flow,
  { parts }: Text,
  url: string,
  tenant: Tenant,
): string | undefined {
  const [, host = '', path] = FORWARDED.exec(url.replace(SCHEME, '')) ?? [];
  if (host !== HOLE) return isTenantsName(flow, host, tenant) ? path : undefined;
  const hole =
    parts[parts.findIndex((part) => !part.hole && part.text.includes('/api/v2')) - 1]?.hole;
  const isHost =
    url.includes(`//${HOLE}/api/v2`) || (hole && classifySetting(flow, hole, tenant) === 'tenant');
  return isHost ? path : undefined;
}

function mayBeProxied({ app }: Flow, prefix: string): boolean {
  return (
    /auth0/i.test(prefix) ||
    app.search(PROXIES_AUTH0, ['script', 'json']).length > 0 ||
    app.search(PROXY_TO_TENANT, ['foreign']).length > 0
  );
}

/** What the app calls a value that cannot be seen, where it is used and where it comes from. */
function namesOf(flow: Flow, hole: Ref): string[] {
  return [sourceOf(hole.path), ...flow.externals(hole).map(({ signature }) => signature)];
}

function classifyHost(flow: Flow, text: Text, url: string, tenant: Tenant): Host {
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
function classifySetting(flow: Flow, hole: Ref, { domains }: Tenant): Host {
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

const tellingWords = (name: string): string =>
  name
    .split(/[^a-zA-Z]+|(?<=[a-z])(?=[A-Z])/)
    .map((word) => word.toLowerCase())
    .filter((word) => !NEUTRAL_WORD.test(word))
    .join();

/** True of `config.domain`, but not of `process.env.SHOP_DOMAIN`. */
const saysOnlyDomain = (name: string): boolean => tellingWords(name) === 'domain';

/** True of `config.managementApiUrl`, but not of `process.env.ORDER_MANAGEMENT_URL`. */
const saysOnlyManagement = (name: string): boolean =>
  /^(?:management|mgmt)(?:,(?:api|v|base|root|url|uri|endpoint|audience))*$/.test(
    tellingWords(name),
  );
