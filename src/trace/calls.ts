import type { NodePath } from '../ast/path.js';
import { ENDPOINTS, findEndpoint, type Endpoint } from '../auth0/endpoints.js';
import type { ManagementSdk } from '../auth0/management-sdks.js';
import type { Flow } from '../flow/flow.js';
import { mayDefineEndpoint } from '../flow/models/rtk-query.js';
import { callChain, type Call, type Ref } from '../flow/ref.js';
import { HOLE } from '../flow/values.js';
import type { Credential, Request } from '../http/types.js';
import { unique } from '../project/collections.js';
import { contains, enclosingFunction } from '../syntax/nodes.js';
import { bodyFields, linkWithIn, type BodyFields } from './bodies.js';
import type { Credentials } from './credentials.js';
import { wholeString } from './hand-built-logins.js';
import { managementUrls, type ManagementUrl } from './management-urls.js';
import { type Host, type Tenant } from './urls.js';

/** One call to the Management API, whatever token it sends. */
export interface ManagementCall {
  /** Where a person would look for it: the URL, or the SDK's method. */
  readonly anchor: NodePath;
  readonly site: Ref;
  /** The string that spells the resource. */
  readonly url?: NodePath | undefined;
  /** As a person would name it. */
  readonly description: string;
  /** Absent when it is none of the eight, or cannot be told. */
  readonly endpoint: Endpoint | undefined;
  readonly isEndpointKnown: boolean;
  readonly host: Host;
  /** Expressions that, joined, start with the domain or with a URL on it. */
  readonly domain: readonly Ref[];
  readonly credentials: readonly Credential[];
  readonly fields: BodyFields;
  readonly linkWith: readonly Ref[];
  readonly request?: Request;
  /** A sign that its client or helper also makes calls which were not found. */
  readonly escape?: NodePath | undefined;
  readonly client?: { readonly sdk: ManagementSdk; readonly creation: Call };
}

/** The Management calls that a request may be: one for each of its paths and methods. */
export function requestedCalls(
  flow: Flow,
  request: Request,
  credentials: Credentials,
  tenant: Tenant,
): ManagementCall[] {
  const { site, body } = request;
  const urls = unique(managementUrls(flow, request.url, tenant), ({ host, path }) => host + path);
  return urls.filter(mayBeAuth0s).flatMap(({ host, path, piece }) => {
    const url = piece && !piece.hole ? wholeString(piece.literal) : undefined;
    const methods = request.methods.length > 0 ? request.methods : [onlyMethodFor(path)];
    return methods.map((method) => ({
      ...endpointAt(method, path),
      anchor: url && isBesideCall(url, site) ? url : site.path,
      url,
      site,
      host,
      domain: request.url,
      credentials: credentials.ofManagementCall(request),
      fields: bodyFields(flow, body),
      linkWith: linkWithIn(flow, body),
      request,
    }));
  });
}

/** On a host that cannot be told, only the resources that took ID tokens raise suspicion, or a placeholder for one. */
function mayBeAuth0s({ host, path }: ManagementUrl): boolean {
  return host === 'tenant' || /^(?:users\b|device-credentials\b|[{%:])/.test(path);
}

function endpointAt(
  method: string | undefined,
  path: string,
): Pick<ManagementCall, 'description' | 'endpoint' | 'isEndpointKnown'> {
  const endpoint =
    method === undefined ? undefined : (findEndpoint(method, path) ?? unlinking(method, path));
  const hasNoResource = path === '' || path.startsWith(HOLE);
  const mayGoOn = !endpoint && path.endsWith(HOLE) && path.split('/').length > 2;
  const shown = endpoint?.path ?? path.replaceAll(HOLE, '{…}');
  return {
    description: `${method ?? 'A request to'} /api/v2/${shown}`,
    endpoint,
    isEndpointKnown: method !== undefined && !hasNoResource && !mayGoOn,
  };
}

/** An identity is often kept as `provider|id`, so one hole may fill both of its segments. */
function unlinking(method: string, path: string): Endpoint | undefined {
  return path.endsWith(`/identities/${HOLE}`) ? findEndpoint(method, `${path}/${HOLE}`) : undefined;
}

/** A base URL that several calls build on says little about any one of them. */
function isBesideCall(url: NodePath, site: Ref): boolean {
  const sites = [site, ...callChain(site.frame).map(({ call }) => call.site)];
  return sites.some(
    ({ path }) =>
      (contains(path, url) && mayDefineEndpoint(path)) ||
      contains(enclosingFunction(url) ?? url.getStatementParent() ?? url, path),
  );
}

function onlyMethodFor(path: string): string | undefined {
  const methods = unique(Object.values(ENDPOINTS).map(({ method }) => method));
  const [only, ...others] = methods.filter((method) => findEndpoint(method, path));
  return others.length === 0 ? only : undefined;
}
