import type { NodePath } from '@babel/traverse';
import { ENDPOINTS, findEndpoint, type Endpoint } from '../auth0/endpoints.js';
import { MANAGEMENT_SDKS, type ManagementSdk } from '../auth0/management-sdks.js';
import { inEachContext } from '../flow/contexts.js';
import { entryRefs } from '../flow/entries.js';
import type { Flow } from '../flow/flow.js';
import { holdersOf } from '../flow/forward.js';
import { callsInScript } from '../flow/name-index.js';
import { callAt, callChain, childRef, receiverRef, ref, type Call, type Ref } from '../flow/ref.js';
import {
  calleeName,
  child,
  contains,
  enclosingFunction,
  is,
  isMember,
  parentOf,
  unique,
} from '../flow/syntax.js';
import { HOLE, isCallable } from '../flow/values.js';
import { bodyFields, type BodyFields } from './bodies.js';
import type { Credential, Credentials } from './credentials.js';
import { wholeString } from './hand-built-logins.js';
import type { Request } from './requests.js';
import { isResultOf, mayBeSdk, splitAfter } from './sdk-values.js';
import { managementUrls, type Host, type Tenant } from './urls.js';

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
  readonly client?: { readonly sdk: ManagementSdk; readonly creation: Call };
}

export function requestedCalls(
  flow: Flow,
  request: Request,
  credentials: Credentials,
  tenant: Tenant,
): ManagementCall[] {
  const urls = unique(managementUrls(flow, request.url, tenant), ({ path }) => path);
  return urls.flatMap(({ host, path, piece }) =>
    (request.methods.length > 0 ? request.methods : [onlyMethodFor(path)]).flatMap((method) => {
      const endpoint = method === undefined ? undefined : findEndpoint(method, path);
      if (host === 'unknown' && !/^(?:users|device-credentials)\b/.test(path)) return [];
      const isPathOpen =
        path === '' ||
        path.startsWith(HOLE) ||
        (!endpoint && path.endsWith(HOLE) && path.split('/').length > 2);
      const url = piece && !piece.hole ? wholeString(piece.literal) : undefined;
      const shown = endpoint?.path ?? path.replaceAll(HOLE, '{…}');
      return {
        anchor: url && isBesideCall(url, request.site) ? url : request.site.path,
        url,
        site: request.site,
        description: `${method ?? 'A request to'} /api/v2/${shown}`,
        endpoint,
        isEndpointKnown: method !== undefined && !isPathOpen,
        host,
        domain: request.url,
        credentials: credentials.of(request),
        fields: bodyFields(flow, request.body),
        linkWith: linkWithIn(flow, request.body),
        request,
      };
    }),
  );
}

/** A base URL that several calls build on says little about any one of them. */
function isBesideCall(url: NodePath, site: Ref): boolean {
  const sites = [site, ...callChain(site.frame).map(({ call }) => call.site)];
  return sites.some(({ path }) =>
    contains(enclosingFunction(url) ?? url.getStatementParent() ?? url, path),
  );
}

function onlyMethodFor(path: string): string | undefined {
  const [only, ...others] = unique(Object.values(ENDPOINTS).map(({ method }) => method)).filter(
    (method) => findEndpoint(method, path),
  );
  return others.length === 0 ? only : undefined;
}

function linkWithIn(flow: Flow, bodies: readonly Ref[]): Ref[] {
  return bodies.flatMap((body) => entryRefs(flow, body, ['link_with']));
}

/** The calls made through an SDK's Management client. A client that is never used counts as one. */
export function findSdkCalls(flow: Flow): ManagementCall[] {
  return flow.names
    .scripts(/\bManagement(?:Client)?\b|\busers\(/)
    .flatMap(callsInScript)
    .filter(
      (path) =>
        (is(path, 'NewExpression') && mayBeSdk(child(path, 'callee'))) ||
        /^(?:users|Management\w*)$/.test(calleeName(path) ?? ''),
    )
    .flatMap((path) => {
      const callees = flow.externals(childRef(ref(path), 'callee'));
      const sdk = MANAGEMENT_SDKS.find(({ create }) =>
        callees.some(({ signature }) => create.test(signature)),
      );
      return sdk ? callsOfClient(flow, sdk, path) : [];
    });
}

function callsOfClient(flow: Flow, sdk: ManagementSdk, creation: NodePath): ManagementCall[] {
  const held = holdersOf(flow, creation).flatMap((holder) => callOn(holder) ?? []);
  const named = sdk.methods
    .flatMap(({ paths }) => paths.filter((path) => !path.includes('.')))
    .flatMap((name) => flow.names.find('call', name));
  const calls = unique([...held, ...named]).flatMap((path) =>
    flow.externals(childRef(ref(path), 'callee')).flatMap((callee) => {
      const split = splitAfter(callee, isResultOf(sdk.create));
      if (split?.creation?.site.path !== creation || split.call) return [];
      return sdkCall(flow, sdk, split.creation, callAt(ref(path)), split.rest.slice(1));
    }),
  );
  if (calls.length > 0) return calls;
  return inEachContext(flow, creation, []).flatMap((site) =>
    sdkCall(flow, sdk, callAt(site), callAt(site), undefined),
  );
}

/** `a.b.c()` for `a`. */
function callOn(holder: NodePath): NodePath | undefined {
  const parent = parentOf(holder);
  if (holder.key !== 'object' || !isMember(parent)) return undefined;
  return parent.key === 'callee' ? parentOf(parent) : callOn(parent);
}

function sdkCall(
  flow: Flow,
  sdk: ManagementSdk,
  creation: Call,
  call: Call,
  name: string | undefined,
): ManagementCall[] {
  const [options] = creation.args;
  if (!options) return [];
  const given = sdk.tokenKey === undefined ? [options] : flow.propertyRefs(options, sdk.tokenKey);
  const tokens = given.flatMap((token) =>
    flow.values(token).some(isCallable) ? flow.results(token).map(({ from }) => from) : token,
  );
  // Without a token the client gets its own, machine to machine.
  const isOpen = flow.values(options).some(({ kind }) => kind === 'unknown');
  if (tokens.length === 0 && !(isOpen && sdk.takesCallbacks)) return [];

  const method = sdk.methods.find(({ paths }) => name !== undefined && paths.includes(name));
  const endpoint = name === undefined ? ENDPOINTS.getUser : method?.endpoint;
  const argument = (index: number | undefined): Ref[] =>
    index === undefined ? [] : call.args.slice(index, index + 1);
  const body = argument(method?.body);
  const [owner] = flow
    .externals(receiverRef(creation.site))
    .flatMap((value) => value.calls[0]?.args[0] ?? []);
  return [
    {
      anchor: call.site.path,
      site: call.site,
      description:
        name === undefined
          ? 'A Management client'
          : endpoint
            ? `${endpoint.method} /api/v2/${endpoint.path}`
            : `${name}()`,
      endpoint,
      isEndpointKnown: true,
      host: 'tenant',
      domain: flow
        .propertyRefs(sdk.tokenKey === undefined ? (owner ?? options) : options, 'domain')
        .slice(0, 1),
      credentials: tokens.map((token) => ({ token })),
      fields: method?.fields ? { names: method.fields, isOpen: false } : bodyFields(flow, body),
      linkWith: [...argument(method?.linkWith), ...linkWithIn(flow, body)],
      client: { sdk, creation },
    },
  ];
}
