import type { NodePath } from '../ast/path.js';
import { ID_TOKEN_MEMBERS, NAMES_AUDIENCE } from '../auth0/protocol.js';
import { managementSettings } from '../auth0/settings.js';
import { API_PIECE, RESOURCE_IN_TEXT } from '../auth0/signs.js';
import { calledFunctions } from '../flow/calls.js';
import type { Flow } from '../flow/flow.js';
import { holdersOf, joinReaches, mayGetTo, siteOf, type Sighting } from '../flow/forward/uses.js';
import { ref, type Ref } from '../flow/ref.js';
import { concatenate, literalText, spelledFrom } from '../flow/text.js';
import { HOLE, render } from '../flow/values.js';
import type { Request } from '../http/types.js';
import { unique } from '../project/collections.js';
import { lazy } from '../project/memo.js';
import { scriptOf } from '../project/script.js';
import type { UrlSetting } from '../project/settings.js';
import {
  calleeName,
  children,
  definedName,
  descendants,
  is,
  isCall,
  isCast,
  isConcatenation,
  isTarget,
  keyOf,
  optionalChild,
  parentOf,
  sourceOf,
  stringOf,
} from '../syntax/nodes.js';
import { wholeString } from './hand-built-logins.js';
import { effectiveSetting, type Login } from './logins.js';
import { managementUrls } from './management-urls.js';
import { isAmongOwnApi } from './own-api.js';
import type { Requests } from './requests.js';
import { reachOfResults } from './results.js';
import { readSetting } from './settings.js';
import { mayFollowBase, resourceSigns } from './url-signs.js';
import { hostsOf, urlsOf, type Tenant } from './urls.js';

const NAMES_RESOURCE = /users\/|device-credentials/;
const AFFECTED_PATH = /^(?:users\/.|device-credentials)/;
/** No resource, or a hole or a placeholder in its place. */
const BASE_PATH = /^(?:users\/?)?$|^[\u{FFFC}{%:]/u;
const VERSION_ALONE = /^\/?(?:api\/)?v2\/?$/;
const SPELLS_BASE = /(?:\bv2\b|\bapi\/v?\u{FFFC})\/*(?:$|[\u{FFFC}{%:]|users|device-credentials)/u;
const ONLY_LOOKS = /^(?:startsWith|indexOf|includes|log|warn|error|debug)$/;

/** The net under the search for requests: Management URLs that reach none that was recognised. */
export function strayUrls(
  flow: Flow,
  search: Requests,
  signs: readonly NodePath[],
  requests: readonly Request[],
  logins: readonly Login[],
  tenant: Tenant,
): NodePath[] {
  const audiences = logins.flatMap((login) => readSetting(flow, login.settings, 'audience').refs);
  const explained = literalsIn(flow, [
    ...requests.map(({ url }) => url),
    ...audiences.map((audience) => [audience]),
  ]);
  const pieces = unique(signs.map(scriptOf))
    .flatMap(({ program }) => descendants(program))
    .filter((path) => is(path, 'StringLiteral', 'TemplateElement') && !explained.has(path))
    .filter((path) => {
      const text = render(literalText(path));
      return API_PIECE.test(text) || (NAMES_RESOURCE.test(text) && mayFollowBase(path));
    });

  const named = namesInUrls(flow, requests);
  // Its login may be a plug-in's that has no row.
  const holdsIdTokens = (): boolean => flow.app.search(/Bearer.*id_?token/i).length > 0;
  const isStray = (piece: NodePath): boolean => {
    const url = wholeString(piece);
    if (isOnlyLookedAt(url) || isAmongOwnApi(piece) || named.has(definedName(url))) return false;
    const paths = managementUrls(flow, [ref(url)], tenant)
      .filter(({ host }) => host === 'tenant' || (host === 'unknown' && logins.length > 0))
      .map(({ path }) => path);
    if (paths.some((path) => AFFECTED_PATH.test(path))) return true;
    // A base URL may serve any request, but only an app that signs users in has ID tokens for it.
    const isBase =
      paths.some((path) => BASE_PATH.test(path)) || isBesideTenant(flow, piece, tenant);
    return (
      isBase &&
      (logins.length > 0 || holdsIdTokens()) &&
      flow.names.isLive(scriptOf(url).file) &&
      mayBeRequested(flow, url)
    );
  };
  const isLoose = (path: NodePath): boolean => {
    const requests = search.easilyReachedBy(path);
    return !requests || (requests.length === 0 && mayGetId(path, search.follow(path)));
  };
  const hasLoosePath = lazy(() =>
    resourceSigns(flow)
      .filter((path) => stringOf(path) !== 'users' || mayBeSegment(path))
      .some(isLoose),
  );
  // A faint base needs a resource: one in its own file, or one that reaches no known request.
  const mayGetResource = (piece: NodePath): boolean =>
    RESOURCE_IN_TEXT.test(scriptOf(piece).file.text) || hasLoosePath();
  const mayMeetIdToken = (piece: NodePath): boolean => {
    const reach = joinReaches(
      Object.keys(ID_TOKEN_MEMBERS).map((member) => reachOfResults(flow, logins, member)),
    );
    const seenIn = search.follow(piece).map((one) => scriptOf(siteOf(one)).file);
    // The base's own search may have stopped short of the files that import it.
    const files = [...seenIn, ...flow.app.importers(scriptOf(piece).file)];
    return files.some((file) => mayGetTo(reach, file));
  };
  // A setting that falls back on another host is taken for that host's, unless a client that is not known may have the token.
  const isFaintStray = (piece: NodePath): boolean => {
    const hosts = hostsOf(flow, [ref(wholeString(piece))], tenant);
    const fallsBack = hosts.includes('other') && !hosts.includes('tenant');
    return (!fallsBack || mayMeetIdToken(piece)) && isStray(piece);
  };
  // A faint base that is joined to the API's host further on is found by the search from that host.
  const mayBeStray = (piece: NodePath): boolean => {
    if (!search.isWeak(piece)) return isStray(piece);
    if (!SPELLS_BASE.test(spelledFrom(piece))) return false;
    const seen = flow.tryAt(piece, () => isFaintStray(piece));
    if (seen === false || !mayGetResource(piece)) return false;
    // Only now is a long search worth it, and one that gives up too leaves the base stray.
    return seen ?? flow.tryStep('request', () => isFaintStray(piece))?.answer ?? true;
  };
  return unique(pieces.filter(mayBeStray).map(wholeString));
}

/** Every call that took an ID token has an id after `users`, so a path that nothing adds to is a page's. */
function mayGetId(path: NodePath, sightings: readonly Sighting[]): boolean {
  const goesOn = (holder: NodePath): boolean =>
    holder === path ? !spelledFrom(path).endsWith('users') : spelledFrom(holder) !== HOLE;
  return sightings
    .flatMap((one) => (one.kind === 'holder' ? one.path : []))
    .some(
      (holder) =>
        !isOnlyLookedAt(holder) &&
        ((!isConcatenation(holder) && goesOn(holder)) ||
          holder.key === 'object' ||
          mayBeSegment(holder)),
    );
}

/** An argument or an element, but not in a list of words. */
function mayBeSegment(word: NodePath): boolean {
  const elements = children(parentOf(word), 'elements');
  return word.listKey === 'arguments' || elements.some((one) => stringOf(one) === undefined);
}

/** The strings that some URLs are joined from. */
export function literalsIn(flow: Flow, urls: readonly (readonly Ref[])[]): Set<NodePath> {
  const parts = urls.flatMap((operands) => concatenate(flow, operands)).flatMap((url) => url.parts);
  return new Set(parts.flatMap((part) => (part.hole ? [] : part.literal)));
}

/** The settings that Management calls start their URLs with, where only the name can be seen. */
function namesInUrls(flow: Flow, requests: readonly Request[]): Set<string> {
  const names = requests
    .filter(
      ({ url }) => managementUrls(flow, url, { domains: [], givenDomain: undefined }).length > 0,
    )
    .flatMap(({ url }) => concatenate(flow, url))
    .flatMap(({ parts: [first] }) => (first?.hole ? (keyOf(first.hole.path) ?? []) : []));
  return new Set(names);
}

/** `join(host, 'api/v2')`, or `{ host, namespace: 'api/v2' }`. */
function isBesideTenant(flow: Flow, piece: NodePath, tenant: Tenant): boolean {
  if (!VERSION_ALONE.test(stringOf(piece) ?? '')) return false;
  const item = piece.key === 'value' ? parentOf(piece) : piece;
  return children(parentOf(item), item.listKey ?? '')
    .map((other) => optionalChild(other, 'value') ?? other)
    .some(
      (other) =>
        other !== piece &&
        /auth0|domain/i.test(sourceOf(other)) &&
        hostsOf(flow, [ref(other)], tenant).includes('tenant'),
    );
}

/** Whether a base URL is put to some use other than as an audience or in a test. */
function mayBeRequested(flow: Flow, url: NodePath): boolean {
  const holders = holdersOf(flow, url);
  const isAudience = (holder: NodePath): boolean =>
    NAMES_AUDIENCE.test(definedName(holder.listKey === 'elements' ? parentOf(holder) : holder)) ||
    /audience=/.test(sourceOf(wholeString(holder)));
  const isKept = (holder: NodePath): boolean =>
    isTarget(holder) ||
    holder.key === 'init' ||
    (holder.listKey === 'arguments' && calledFunctions(flow, ref(parentOf(holder))).length > 0) ||
    (holder.key === 'value' && parentOf(parentOf(holder)).key === 'init') ||
    holder.key === 'local';
  return (
    !holders.some(isAudience) &&
    (flow.escapes(url).length > 0 ||
      holders.some((holder) => !isKept(holder) && !isOnlyLookedAt(holder)))
  );
}

/** The same for the settings in JSON and `.env` files. */
export function straySettings(
  flow: Flow,
  requests: readonly Request[],
  logins: readonly Login[],
): UrlSetting[] {
  const explained = requests.flatMap(({ url }) => urlsOf(flow, url));
  const named = namesInUrls(flow, requests);
  const audiences = logins
    .flatMap((login) => effectiveSetting(flow, login, 'audience').refs)
    .map(({ path }) => sourceOf(path) + definedName(path));
  return (logins.length > 0 ? managementSettings(flow.app) : []).filter(
    ({ key, value }) =>
      !named.has(key) &&
      !explained.some((url) => url.startsWith(value)) &&
      !audiences.some((spelled) => spelled.includes(key)),
  );
}

function isOnlyLookedAt(url: NodePath): boolean {
  const attribute = url.findParent((path) => !isCast(path));
  if (
    attribute &&
    (is(attribute, 'JSXElement') || /^(?:placeholder|title|label)$/.test(keyOf(attribute) ?? ''))
  )
    return true;
  const call = url.key === 'object' ? parentOf(parentOf(url)) : parentOf(url);
  if (!isCall(call)) return false;
  return calleeName(call) === 'String'
    ? isOnlyLookedAt(call)
    : ONLY_LOOKS.test(calleeName(call) ?? '');
}
