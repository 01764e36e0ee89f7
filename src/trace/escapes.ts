import type { NodePath } from '../ast/path.js';
import type { ManagementSdk } from '../auth0/management-sdks.js';
import { API_IN_TEXT } from '../auth0/signs.js';
import { calleeValues } from '../flow/calls.js';
import type { Flow } from '../flow/flow.js';
import { mayBeImportedUnseen } from '../flow/forward/exports.js';
import { escapesAmong, siteOf, type Sighting } from '../flow/forward/uses.js';
import { orOpaque } from '../flow/models/shared.js';
import { callableOf } from '../flow/parameters.js';
import { callChain, calleeRef, ref, type Frame } from '../flow/ref.js';
import { isTestOf } from '../flow/test-files.js';
import { isExternal, isText, type Value } from '../flow/values.js';
import { HTTP_METHODS } from '../http/clients.js';
import { unique } from '../project/collections.js';
import { scriptOf } from '../project/script.js';
import {
  child,
  contains,
  is,
  isCall,
  nameOf,
  parentOf,
  sourceOf,
  stringOf,
} from '../syntax/nodes.js';
import type { ManagementCall } from './calls.js';
import type { Requests } from './requests.js';
import { callOn } from './results.js';
import { isResultOf, sdkValue, splitAfter } from './sdk-values.js';
import { literalsMatching, resourceSigns } from './url-signs.js';

/*
 * A call that the trace misses would get the new token without the scope that it needs. These are
 * the places that show there may be one.
 */

/** Packages that only carry a value to other code of the app, or set a client up. */
const SENDS_NOTHING_ITSELF =
  /^(?:[^[]|\[(?:p?react(?:-dom|-redux|-router.*)?|vue[x]?|vue-router|pinia|svelte|angular|@angular\/.*|redux.*|@reduxjs\/.*|@ngrx\/.*|zustand|mobx.*|rxjs|lodash.*|express|util|bluebird|axios|axios-(?:retry|auth-refresh|mock-adapter|cache-\w+|case-converter|logger))\])/;

/** Where the client or helper of a call may be put to a use that cannot be seen. */
export function escapeOf(flow: Flow, search: Requests, call: ManagementCall): NodePath | undefined {
  for (const sender of sendersOf(flow, call)) {
    const sightings = flow.sightings(sender).filter((one) => !isTestOf(siteOf(one), sender));
    const unconfirmed = sightings
      .map(siteOf)
      .find((holder) => isUsedUnconfirmed(flow, sightings, holder));
    if (unconfirmed) return unconfirmed;
    if (escapesAmong(sightings).length === 0) continue;
    const sign =
      inUnknownCode(flow, sightings)[0] ??
      sightings.flatMap((one) => (one.kind === 'suspect' ? one.path : []))[0] ??
      (call.client
        ? untracedMethodCall(flow, call.client.sdk)
        : untracedPath(flow, search, call, sightings));
    if (sign) return sign;
  }
  return undefined;
}

/** A call that the forward search leads to, and whose callee the backward trace cannot tell. */
function isUsedUnconfirmed(flow: Flow, sightings: readonly Sighting[], path: NodePath): boolean {
  const isCalled = path.key === 'callee' || callOn(path) !== undefined;
  return (
    isCalled &&
    sightings.some((one) => one.kind === 'holder' && one.path === path) &&
    flow.values(ref(path)).every(({ kind }) => kind === 'unknown' || kind === 'primitive')
  );
}

/** The clients and functions that can make any call to the API, without their callers naming it. */
function sendersOf(flow: Flow, { client, request, site, url }: ManagementCall): NodePath[] {
  if (client) return client.sdk.endpoint ? [] : [client.creation.site.path];
  const instance =
    request && request.url.length > 1 ? request.sender?.calls.at(-1)?.site.path : undefined;
  const hasBaseInside = url !== undefined && !API_IN_TEXT.test(sourceOf(url));
  const isOpen = (frame: Frame): boolean =>
    url !== undefined && (contains(frame.fn, url) ? takesVerb(flow, frame) : hasBaseInside);
  const helpers = callChain(site.frame)
    .filter(isOpen)
    .map(({ fn }) => callableOf(fn));
  return [...(instance ? [instance] : []), ...helpers];
}

function takesVerb(flow: Flow, { call: { args } }: Frame): boolean {
  return args.some(
    (given) =>
      HTTP_METHODS.includes(stringOf(given.path)?.toUpperCase() ?? '') ||
      (is(given.path, 'ObjectExpression') && flow.propertyRefs(given, 'method').length > 0),
  );
}

/** Where a value goes to a library that may send requests, or to a file that imports it unseen. */
function inUnknownCode(flow: Flow, sightings: readonly Sighting[]): NodePath[] {
  const isUnknown = (path: NodePath): boolean =>
    isCall(path) || is(path, 'JSXOpeningElement')
      ? flow.externals(calleeRef(ref(path))).some(({ root }) => !SENDS_NOTHING_ITSELF.test(root))
      : sightings.some((one) => one.kind === 'escape' && one.path === path) &&
        mayBeImportedUnseen(flow, scriptOf(path).file, nameOf(path));
  return escapesAmong(sightings).filter(isUnknown);
}

/** A call by the name of one of the client's methods, on something that cannot be seen. */
function untracedMethodCall(flow: Flow, { methods, create }: ManagementSdk): NodePath | undefined {
  const isSeen = (value: Value): boolean =>
    isExternal(value)
      ? (sdkValue(value) ?? splitAfter(value, isResultOf(create))) !== undefined
      : value.kind !== 'unknown';
  return methods
    .flatMap(({ paths }) => paths)
    .flatMap((path) =>
      flow.names
        .findWhere('call', path.replace(/.*\./, ''), `\\.${RegExp.escape(path)}\\(`)
        .filter((call) => sourceOf(child(call, 'callee')).endsWith(`.${path}`)),
    )
    .find((call) => !orOpaque(flow.tryValues(calleeRef(ref(call)))).every(isSeen));
}

/** A path of one of the API's resources, or a verb, that is handed to something which cannot be seen. */
function untracedPath(
  flow: Flow,
  search: Requests,
  { site }: ManagementCall,
  uses: readonly Sighting[],
): NodePath | undefined {
  const isSentUnseen = (sighting: Sighting): boolean => {
    if (sighting.kind !== 'handoff' || !isCall(sighting.call.site.path)) return false;
    const { site, args } = sighting.call;
    const callees = calleeValues(flow, ref(site.path));
    const isRoute =
      callees.some(
        (callee) => isExternal(callee) && /express|koa|fastify|router|history/.test(callee.root),
      ) ||
      (args.length > 1 && /\/:\w/.test(sourceOf(site.path)));
    return (
      !isRoute && search.at(site.path).length === 0 && !flow.values(ref(site.path)).some(isText)
    );
  };
  const verbs = callChain(site.frame).some((frame) => takesVerb(flow, frame))
    ? literalsMatching(flow, /^(?:patch|post|delete)$/i, /[(,] *['"](?:patch|post|delete)['"]/i)
    : [];
  return [
    ...resourceSigns(flow),
    ...verbs.filter(
      (verb) => verb.listKey === 'arguments' && !uses.map(siteOf).includes(parentOf(verb)),
    ),
  ].find((piece) => search.follow(piece).some(isSentUnseen));
}

/** Where a whole Management URL is handed to a library that may request it. */
export function lentUrls(
  flow: Flow,
  search: Requests,
  calls: readonly ManagementCall[],
): NodePath[] {
  return unique(calls.flatMap(({ url }) => url ?? []))
    .flatMap((url) => inUnknownCode(flow, search.follow(url)))
    .filter((escape) => !isCall(escape) || search.at(escape).length === 0);
}
