import { MANAGEMENT_FIELD, PROXY_TO_TENANT } from '../auth0/signs.js';
import type { Flow } from '../flow/flow.js';
import type { Ref } from '../flow/ref.js';
import { HOLE, type Part } from '../flow/values.js';
import { enclosingFunction, sourceOf } from '../syntax/nodes.js';
import {
  classifyHost,
  classifySetting,
  isTenantsName,
  joined,
  namesOf,
  SCHEME,
  tellingWords,
  type Host,
  type JoinedUrl,
  type Tenant,
} from './urls.js';

export interface ManagementUrl {
  readonly host: Host;
  /** Below `/api/v2/`, holes marked. */
  readonly path: string;
  /** The piece of the URL that spells the resource. */
  readonly piece: Part | undefined;
}

type Target = Omit<ManagementUrl, 'piece'>;

const RESOURCE = /^\/?(?:users|device-credentials)(?:[/?]|$)/;
const MANAGEMENT_PATH = /^(?:https?:)?(?:\/\/)?[^/?]*\/*api\/v2\/*([^?#\s]*)/;
/** A URL on the app's own host, below whatever prefix a proxy may take off. */
const RELATIVE_MANAGEMENT_PATH = /^((?:\/[^/?]+)*?)\/api\/v2\/+([^?#\s]*)/;
/** The same on a host that may be a gateway's. */
const PREFIXED_MANAGEMENT_PATH = /^(?:https?:\/\/)?[^/?]+[/?].+?\/api\/v2\/+([^?#\s]*)/;
/** The host and the path of a URL that a proxy takes in its own path or query. */
const FORWARDED = /[/=]([\w.\u{FFFC}-]+)\/api\/v2\/((?:users|device-credentials)[^?#\s]*)/u;
const PROXIES_AUTH0 = /\b(?:proxy|target|destination)['"]?\s*:\s*[^,\n]*auth0/i;

/** Those of the URLs that some operands join to which may be the Management API's. */
export function managementUrls(
  flow: Flow,
  operands: readonly Ref[],
  tenant: Tenant,
): ManagementUrl[] {
  const urls = joined(flow, operands);
  // A helper that takes both paths and whole URLs seems to put its base before the latter too.
  const isDirect = urls.some(({ url }) => MANAGEMENT_PATH.test(url));
  return urls.flatMap((one) => {
    const piece = one.text.parts.findLast(
      (part) => !part.hole && /api\/v2|users|device-credentials/.test(part.text),
    );
    const code = piece && !piece.hole ? enclosingFunction(piece.literal) : undefined;
    const hasManagementField = code !== undefined && MANAGEMENT_FIELD.test(sourceOf(code));
    const target =
      (isDirect ? undefined : forwarded(flow, one, tenant)) ??
      (RELATIVE_MANAGEMENT_PATH.test(one.url)
        ? onOwnHost(flow, one, hasManagementField)
        : (onHost(flow, one, tenant, isDirect) ?? onUnseenBase(flow, one, hasManagementField)));
    return target && target.host !== 'other' ? { ...target, piece } : [];
  });
}

function forwarded(flow: Flow, { text, url }: JoinedUrl, tenant: Tenant): Target | undefined {
  const [, host = '', path = ''] = FORWARDED.exec(url.replace(SCHEME, '')) ?? [];
  const pathAt = text.parts.findIndex((part) => !part.hole && part.text.includes('/api/v2'));
  const hole = text.parts[pathAt - 1]?.hole;
  const mayBeTenant =
    host === HOLE
      ? url.includes(`//${HOLE}/api/v2`) ||
        (hole && classifySetting(flow, hole, tenant) === 'tenant')
      : isTenantsName(flow, host, tenant);
  return mayBeTenant ? { host: 'unknown', path } : undefined;
}

function onOwnHost(
  { app }: Flow,
  { url }: JoinedUrl,
  hasManagementField: boolean,
): Target | undefined {
  const [, prefix = '', path = ''] = RELATIVE_MANAGEMENT_PATH.exec(url) ?? [];
  const mayBeProxied =
    hasManagementField ||
    /auth0/i.test(prefix) ||
    app.search(PROXIES_AUTH0, ['script', 'json']).length > 0 ||
    app.search(PROXY_TO_TENANT, ['foreign']).length > 0;
  return mayBeProxied ? { host: 'unknown', path } : undefined;
}

function onHost(flow: Flow, one: JoinedUrl, tenant: Tenant, isDirect: boolean): Target | undefined {
  const host = classifyHost(flow, one, tenant);
  const path = MANAGEMENT_PATH.exec((host === 'tenant' ? withVersion(one) : one.url).trim())?.[1];
  if (path !== undefined) return { host, path };
  const below = PREFIXED_MANAGEMENT_PATH.exec(one.url)?.[1] ?? '';
  return host !== 'other' && !isDirect && RESOURCE.test(below)
    ? { host: 'unknown', path: below }
    : undefined;
}

/** The tenant has no other version. With no `v` before it, a hole is one only by its name. */
function withVersion({ text, url }: JoinedUrl): string {
  const isNamed = text.parts.some(({ hole }) => hole && /version/i.test(sourceOf(hole.path)));
  return url.replace(isNamed ? /\/?api\/v?\u{FFFC}\//u : /\/?api\/v\u{FFFC}\//u, '/api/v2/');
}

/** The whole base may be a setting, such as the audience. One that `/v2/` follows is less than that, and its name shows less. */
function onUnseenBase(
  flow: Flow,
  { text, url }: JoinedUrl,
  hasManagementField: boolean,
): Target | undefined {
  const base = text.parts[0]?.hole;
  const [, version, rest = ''] = /^\u{FFFC}(\/?v2\/)?(.*)/su.exec(url) ?? [];
  if (!base || !RESOURCE.test(rest)) return undefined;
  const path = rest.replace(/^\/|[?#].*/g, '');
  const names = namesOf(flow, base);
  if (!version && (/auth0/i.test(names.join()) || names.some(saysOnlyManagement)))
    return { host: 'tenant', path };
  const mayBeTenant = hasManagementField || /auth0|audience|management|mgmt/i.test(names.join());
  return mayBeTenant ? { host: 'unknown', path } : undefined;
}

/** True of `config.managementApiUrl`, but not of `process.env.ORDER_MANAGEMENT_URL`. */
const saysOnlyManagement = (name: string): boolean =>
  /^(?:management|mgmt)(?:,(?:api|v|base|root|url|uri|endpoint|audience))*$/.test(
    tellingWords(name),
  );
