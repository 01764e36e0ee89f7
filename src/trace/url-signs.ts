import type { NodePath } from '../ast/path.js';
import {
  API_IN_TEXT,
  API_PIECE,
  AUTHENTICATION_PATH,
  MENTIONS_AUTH0,
  PATH_ON_AUTH0_SETTING,
  RESOURCE_IN_TEXT,
  RESOURCE_IN_URL,
  RESOURCE_PIECE,
  showsAuth0,
  THROUGH_PROXY,
} from '../auth0/signs.js';
import { budget } from '../flow/budget.js';
import type { Flow } from '../flow/flow.js';
import { ref } from '../flow/ref.js';
import { beginningsOf, literalText, spelledFrom } from '../flow/text.js';
import { HOLE, render } from '../flow/values.js';
import { scriptOf } from '../project/script.js';
import type { SourceFile } from '../project/types.js';
import {
  definedName,
  descendants,
  is,
  keyOf,
  parentOf,
  sourceOf,
  stringOf,
} from '../syntax/nodes.js';
import { wholeString } from './hand-built-logins.js';
import { isAmongOwnApi, isOnOwnApi, spellsOtherResource, VERSIONED } from './own-api.js';
import { hostOf, hostsOf, isTenantsName, LOOPBACK, urlsOf, type Tenant } from './urls.js';

const HAS_HOST = /^https?:\/\/[^/]+\//;
const USER_PATH_IN_TEXT = /['"`}]\/?(?:users\/(?:\$\{|['"`])|device-credentials)/;

/** The strings in the app's code that match a pattern. `inText` finds their files. */
export function literalsMatching(flow: Flow, pattern: RegExp, inText = pattern): NodePath[] {
  return stringsIn(flow, flow.app.search(inText), pattern);
}

function stringsIn(flow: Flow, files: readonly SourceFile[], pattern: RegExp): NodePath[] {
  return flow.names
    .parseAll(files.filter(flow.names.isLive))
    .flatMap(({ program }) => descendants(program))
    .filter((path) => is(path, 'StringLiteral', 'TemplateElement') && path.key !== 'source')
    .filter((literal) => pattern.test(render(literalText(literal))));
}

/** Pieces of the URLs that give tokens, or take them outside the Management API. */
export function authenticationSigns(flow: Flow): NodePath[] {
  return literalsMatching(flow, AUTHENTICATION_PATH).filter(
    (piece) => !liesDeepInPath(piece, AUTHENTICATION_PATH),
  );
}

/** Pieces of URLs that may be the Management API's. Another service's `/api/v2/` is none. */
export function apiSigns(flow: Flow, tenant: Tenant): NodePath[] {
  const isAnotherServices = (piece: NodePath): boolean => {
    const url = ref(wholeString(piece));
    const hosts = hostsOf(flow, [url], tenant);
    const isElsewhere = (text: string): boolean => {
      const resource = VERSIONED.exec(text === HOLE ? render(literalText(piece)) : text)?.[1];
      const isOnOtherHost =
        /^https?:\/\/[^/]/.test(text) && hosts.every((host) => host === 'other');
      const isOtherResource = resource !== '' && !RESOURCE_PIECE.test(resource ?? '');
      return (
        resource === undefined || isOnOtherHost || (isOtherResource && !hosts.includes('tenant'))
      );
    };
    return urlsOf(flow, [url]).every(isElsewhere);
  };

  const onSetting = literalsMatching(flow, RESOURCE_PIECE, PATH_ON_AUTH0_SETTING).filter((piece) =>
    PATH_ON_AUTH0_SETTING.test(sourceOf(wholeString(piece))),
  );
  const labelled = filesWithVersionLabel(flow);
  const files = flow.app
    .search(API_IN_TEXT)
    .filter((file) => mayMeanApi(file) && !labelled.has(file));
  const pieces = stringsIn(flow, files, API_PIECE);
  // No other resource ever took an ID token, so the host of one is not worth a long search.
  const isSign = (piece: NodePath): boolean => {
    if (liesDeepInPath(piece, /(?<!api)\/v2\b/) || isAmongOwnApi(piece)) return false;
    if (THROUGH_PROXY.test(sourceOf(wholeString(piece)))) return true;
    if (standsAlone(piece) && !mayGoOnToUsers(spelledFrom(piece))) return false;
    if (startsElsewhere(flow, wholeString(piece), tenant)) return false;
    if (!spellsOtherResource(piece) && !standsAlone(piece)) return !isAnotherServices(piece);
    const isElsewhere = flow.solver.tryWithinBudget(() => isAnotherServices(piece));
    return spellsOtherResource(piece) ? isElsewhere === false : isElsewhere !== true;
  };
  return [...pieces.filter(isSign), ...onSetting];
}

/** Whether the end of a URL has the API's version or a place for it, and no other resource after that. */
function mayGoOnToUsers(ending: string): boolean {
  const resource = VERSIONED.exec(ending)?.[1];
  return resource === '' || RESOURCE_PIECE.test(resource ?? '');
}

/** A path to a resource that never took ID tokens, or to a module. */
const OTHER_PATH = /api\/v2\/(?!users|device-credentials)[a-z]|\bfrom ['"][^'"\n]*/g;

/** A version that is only compared, or that is part of a type, is in no URL. */
const VERSION_AS_LABEL =
  /(?:[=!]==?|\bcase|[^|]\|)\s*['"`]v2['"`]|['"`]v2['"`]\s*(?:[=!]=|\|[^|])/g;

/** Where a file shows nothing of Auth0, the search from the tenant's host finds its other resources. */
function mayMeanApi({ text }: SourceFile): boolean {
  const rest = text.replace(OTHER_PATH, '').replace(VERSION_AS_LABEL, '');
  return API_IN_TEXT.test(rest) || showsAuth0(text);
}

const BARE_VERSION = /['"`]v2['"`]/g;
const OTHER_SEGMENT = /['"`/](?:api|users)['"`]/;

/**
 * Where many files spell nothing of a URL but `'v2'`, it is the name of a version of the app's own.
 * Those are not followed, and the search from the paths of users stands in for them.
 */
export function filesWithVersionLabel({ app, names }: Flow): ReadonlySet<SourceFile> {
  const isLabelled = (file: SourceFile): boolean =>
    names.isLive(file) &&
    !OTHER_SEGMENT.test(file.text.replace(OTHER_PATH, '')) &&
    !mayMeanApi({ ...file, text: file.text.replace(BARE_VERSION, '') });
  const files = app.search(BARE_VERSION).filter(isLabelled);
  return new Set(files.length > budget('labels') ? files : []);
}

/** Whether a URL starts with the spelled host of another service. Its later pieces then need no trace. */
function startsElsewhere(flow: Flow, url: NodePath, tenant: Tenant): boolean {
  const starts = flow.solver.tryWithinBudget(() =>
    beginningsOf(flow, ref(url), (text) => HAS_HOST.test(text) || text.includes(HOLE)),
  );
  const isOthers = (start: string): boolean =>
    HAS_HOST.test(start) &&
    !start.includes(HOLE) &&
    !LOOPBACK.test(start) &&
    !isTenantsName(flow, hostOf(start), tenant);
  return starts !== undefined && starts.length > 0 && starts.every(isOthers);
}

/** `/api/teams/${id}/projects/v2/`. Where nothing shows Auth0, a proxy's prefix is taken to have two segments at most. */
function liesDeepInPath(piece: NodePath, path: RegExp): boolean {
  const segments = spelledBefore(piece, path).match(/\/[\w-]+/g) ?? [];
  return segments.length > 2 && !showsAuth0(scriptOf(piece).file.text);
}

/** What a piece's string spells of a URL up to some path, less the host. */
function spelledBefore(piece: NodePath, path: RegExp): string {
  const url = wholeString(piece);
  const source = is(url, 'TemplateLiteral', 'StringLiteral') ? sourceOf(url).slice(1) : '';
  const spelled = source.replace(/\$\{[^}]*\}/g, HOLE).replace(/\/\/[^/]*/, '');
  return spelled.slice(0, Math.max(spelled.search(path), 0)).replace(/.*[\s=?]/s, '');
}

/** Whether a piece of the API's base URL has no resource after it, and nothing of Auth0 in its file. */
function standsAlone(piece: NodePath): boolean {
  return (
    is(piece, 'StringLiteral', 'TemplateElement') &&
    API_PIECE.test(render(literalText(piece))) &&
    !RESOURCE_IN_URL.test(sourceOf(wholeString(piece))) &&
    !showsAuth0(scriptOf(piece).file.text)
  );
}

/** Whether such a piece is not seen to be on the tenant's host either. Most are an app's own. */
export function isFaint(flow: Flow, piece: NodePath, tenant: Tenant): boolean {
  if (isOnOwnApi(flow.app, piece)) return true;
  return standsAlone(piece) && !isSeenOnTenant(flow, wholeString(piece), tenant);
}

function isSeenOnTenant(flow: Flow, url: NodePath, tenant: Tenant): boolean {
  const hosts = flow.solver.tryWithinBudget(() => hostsOf(flow, [ref(url)], tenant));
  return hosts?.includes('tenant') ?? false;
}

/** Paths below the API's base URL. */
export function resourceSigns(flow: Flow): NodePath[] {
  return pathsIn(flow, RESOURCE_PIECE, RESOURCE_IN_TEXT).filter((piece) => !isLabel(piece));
}

/** The strings with a resource that may come right after a base URL. Their text rules most files out. */
function pathsIn(flow: Flow, pattern: RegExp, inText: RegExp): NodePath[] {
  const mayHavePath = ({ text }: SourceFile): boolean => {
    const code = text.replace(AS_TYPE_OR_KEY, '');
    return inText.test(showsAuth0(text) ? code : code.replace(BELOW_OTHER_RESOURCE, ''));
  };
  return stringsIn(flow, flow.app.search(inText).filter(mayHavePath), pattern).filter(
    mayFollowBase,
  );
}

/** `/teams/${id}/users`. */
const BELOW_OTHER_RESOURCE = /\/users(?<=[^/]\/(?!api\/|v2?\/)[a-z-]+\/\$\{[^}]*\}\/users)/g;

/** `'users' | 'teams'` or `Query['users']`, as in a generated file of megabytes. */
const AS_TYPE_OR_KEY = /['"]users['"](?:(?= \| )|(?<= \| .{7})|(?=\])(?<=\w\[.{7}))/g;

/** The word of a tab or a menu, as in `{ key: 'users' }`. */
function isLabel(piece: NodePath): boolean {
  return (
    stringOf(piece) === 'users' &&
    /^(?:key|id|title|label|value|tab|icon)$/.test(keyOf(parentOf(piece)) ?? '') &&
    !showsAuth0(scriptOf(piece).file.text)
  );
}

/** Paths that have a place for a user's id. */
export function userPathSigns(flow: Flow): NodePath[] {
  return pathsIn(flow, /^\/?(?:users\/|device-credentials)/, USER_PATH_IN_TEXT);
}

/** In `/teams/${id}/users/`, the resource is not right after any base URL. */
export function mayFollowBase(resource: NodePath): boolean {
  const before = spelledBefore(resource, /\b(?:users|device-credentials)\b/);
  return (
    showsAuth0(scriptOf(resource).file.text) ||
    !/[a-z]/.test(before.replace(/^\w+:|api|v2?\b/g, ''))
  );
}

/**
 * Whether a string that spells one of OAuth's paths is most likely no request to the tenant: neither its
 * file nor its host shows Auth0. With no SDK's domain to go by, only a spelled host tells.
 */
export function isOtherProviders(flow: Flow, piece: NodePath, tenant: Tenant): boolean {
  const url = wholeString(piece);
  // A provider's metadata is for a library to read.
  if (/^\w+_endpoint$/.test(definedName(url))) return true;
  if (!AUTHENTICATION_PATH.test(sourceOf(url)) || MENTIONS_AUTH0.test(scriptOf(piece).file.text))
    return false;
  if (tenant.domains.length === 0) return /^['"`]https?:\/\/[\w.-]+\//.test(sourceOf(url));
  return !isSeenOnTenant(flow, url, tenant);
}
