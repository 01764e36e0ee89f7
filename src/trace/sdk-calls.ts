import type { NodePath } from '../ast/path.js';
import { describeEndpoint, ENDPOINTS } from '../auth0/endpoints.js';
import { MANAGEMENT_SDKS, type ManagementSdk } from '../auth0/management-sdks.js';
import { calleeValues } from '../flow/calls.js';
import type { Flow } from '../flow/flow.js';
import { holdersOf } from '../flow/forward/uses.js';
import { callAt, calleeRef, receiverRef, ref, type Call, type Ref } from '../flow/ref.js';
import { isExternal, type External, type Value } from '../flow/values.js';
import { bindingOf } from '../flow/variables.js';
import { tokenOrResult } from '../http/headers.js';
import { unique } from '../project/collections.js';
import { scriptOf } from '../project/script.js';
import { calleeName, child, children, is, sourceOf } from '../syntax/nodes.js';
import { callsInScript } from '../syntax/script-index.js';
import { bodyFields, linkWithIn } from './bodies.js';
import type { ManagementCall } from './calls.js';
import { filesWithSdkClient } from './census.js';
import { callsOfMethod, libraryCallees } from './method-calls.js';
import { callOn } from './results.js';
import { isResultOf, splitAfter } from './sdk-values.js';

/** What a call says of its endpoint. */
type Target = Pick<ManagementCall, 'description' | 'endpoint' | 'fields' | 'linkWith'>;

/** A client that is built and never used is taken to be for reading the user. */
const UNUSED_CLIENT: Target = {
  description: 'A Management client',
  endpoint: ENDPOINTS.getUser,
  fields: { names: [], isOpen: true },
  linkWith: [],
};

/** The calls made through an SDK's Management client. A client that is never used counts as one. */
export function findSdkCalls(flow: Flow): ManagementCall[] {
  return possibleClients(flow).flatMap((path) => {
    const sdk = sdkOf(flow, path);
    return sdk ? callsOfClient(flow, sdk, path) : [];
  });
}

/** What reads like a Management client with a token, of a class that cannot be traced. */
export function untracedClients(flow: Flow): NodePath[] {
  return possibleClients(flow).filter((path) => {
    const callees = calleeValues(flow, ref(path));
    const takesToken = /token|jwt/i.test(children(path, 'arguments').map(sourceOf).join());
    const isUnseen = (callee: Value): boolean =>
      callee.kind === 'unknown' || (isExternal(callee) && isOfUnresolvedImport(flow, callee, path));
    return takesToken && !sdkOf(flow, path) && (callees.length === 0 || callees.some(isUnseen));
  });
}

function isOfUnresolvedImport({ app }: Flow, { root }: External, at: NodePath): boolean {
  const specifier = /^\[(.*)\]$/.exec(root)?.[1];
  return specifier === undefined || app.isUnresolved(specifier, scriptOf(at).file);
}

function possibleClients(flow: Flow): NodePath[] {
  return flow.names
    .parseAll(filesWithSdkClient(flow.app))
    .flatMap(callsInScript)
    .filter(mayMakeClient);
}

function sdkOf(flow: Flow, call: NodePath): ManagementSdk | undefined {
  return MANAGEMENT_SDKS.find(
    ({ create }) => flow.externals(calleeRef(ref(call)), create).length > 0,
  );
}

function mayMakeClient(call: NodePath): boolean {
  const declaration = bindingOf(child(call, 'callee'))?.path;
  if (is(call, 'NewExpression') && declaration && /\bManagement/.test(sourceOf(declaration)))
    return true;
  return /^(?:users(?:API)?|Management(?:Client)?|(?:l|unL)inkAccount)$/.test(
    calleeName(call) ?? '',
  );
}

function callsOfClient(flow: Flow, sdk: ManagementSdk, creation: NodePath): ManagementCall[] {
  const { endpoint } = sdk;
  if (endpoint)
    return asCall(flow, sdk, creation, {
      ...UNUSED_CLIENT,
      endpoint,
      description: describeEndpoint(endpoint),
    });
  const held = holdersOf(flow, creation)
    .flatMap((holder) => callOn(holder) ?? [])
    .flatMap((call) => (calleeName(call) === 'bind' ? runsOf(flow, call) : call));
  const named = sdk.methods
    .flatMap(({ paths }) => paths.filter((path) => !path.includes('.')))
    .flatMap((name) => callsOfMethod(flow, name, () => flow.reachOf([creation])));
  const calls = unique([...held, ...named]).flatMap((path) =>
    libraryCallees(flow, path, flow.reachOf([creation])).flatMap((callee) => {
      const split = splitAfter(callee, isResultOf(sdk.create));
      if (split?.creation?.site.path !== creation || split.call) return [];
      const target = targetOf(flow, sdk, callAt(ref(path)), split.rest.slice(1));
      return sdkCall(flow, sdk, split.creation, ref(path), target) ?? [];
    }),
  );
  if (calls.length > 0) return calls;

  return asCall(flow, sdk, creation, UNUSED_CLIENT);
}

/** The call that takes the token, as a Management call itself. */
function asCall(flow: Flow, sdk: ManagementSdk, path: NodePath, target: Target): ManagementCall[] {
  const call = sdkCall(flow, sdk, callAt(ref(path)), ref(path), target);
  return call ? [call] : [];
}

/** The calls of a bound method. Where none can be seen, the binding stands for them. */
function runsOf(flow: Flow, binding: NodePath): NodePath[] {
  const runs = flow.callers(binding).map(({ site }) => site.path);
  return runs.length > 0 ? runs : [binding];
}

function targetOf(flow: Flow, sdk: ManagementSdk, { args }: Call, name: string): Target {
  const method = sdk.methods.find(({ paths }) => paths.includes(name));
  const argument = (index: number | undefined): Ref[] =>
    index === undefined ? [] : args.slice(index, index + 1);
  const body = argument(method?.body);
  return {
    description: method ? describeEndpoint(method.endpoint) : `${name}()`,
    endpoint: method?.endpoint,
    fields: method?.fields ? { names: method.fields, isOpen: false } : bodyFields(flow, body),
    linkWith: [...argument(method?.linkWith), ...linkWithIn(flow, body)],
  };
}

function sdkCall(
  flow: Flow,
  sdk: ManagementSdk,
  creation: Call,
  site: Ref,
  target: Target,
): ManagementCall | undefined {
  const [options] = creation.args;
  if (!options) return undefined;
  const given = sdk.tokenKey === undefined ? [options] : flow.propertyRefs(options, sdk.tokenKey);
  const tokens = given.flatMap((token) => tokenOrResult(flow, token));
  if (tokens.length === 0 && sdk.getsOwnToken) return undefined;
  // A client that takes nothing but the token has the domain of the one that it was made from.
  const settings = sdk.tokenKey === undefined ? ownerOptions(flow, creation) : options;
  return {
    ...target,
    anchor: site.path,
    site,
    isEndpointKnown: true,
    host: 'tenant',
    domain: settings ? flow.propertyRefs(settings, 'domain').slice(0, 1) : [],
    credentials: tokens.map((token) => ({ token })),
    client: { sdk, creation },
  };
}

function ownerOptions(flow: Flow, { site }: Call): Ref | undefined {
  return flow.externals(receiverRef(site)).flatMap(({ calls }) => calls[0]?.args[0] ?? [])[0];
}
