import type { NodePath } from '../../../src/ast/path.js';
import { API_PATH } from '../../../src/auth0/protocol.js';
import { wrapArrowBody } from '../../../src/edit/code/blocks.js';
import { freeName } from '../../../src/edit/code/names.js';
import { codeOf, enclosed, printString, tight, type Code } from '../../../src/edit/code/print.js';
import { meansTheSameAt } from '../../../src/edit/code/reach.js';
import { indentAt, newlineAt, startsLine, styleAt } from '../../../src/edit/code/style.js';
import { parametersBehind } from '../../../src/flow/contexts.js';
import type { Flow } from '../../../src/flow/flow.js';
import { callAt, ref, type Ref } from '../../../src/flow/ref.js';
import { HOLE, isText } from '../../../src/flow/values.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { OPTION_KEYS } from '../../../src/http/clients.js';
import { optionRefs } from '../../../src/http/options.js';
import { isMethodCall } from '../../../src/http/senders.js';
import type { Request } from '../../../src/http/types.js';
import { Refusal } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import { scriptOf } from '../../../src/project/script.js';
import {
  child,
  children,
  contains,
  descendants,
  enclosingFunction,
  is,
  isConcatenation,
  isTarget,
  nameOf,
  optionalChild,
  parentOf,
  receiverOf,
  sourceOf,
  startOf,
} from '../../../src/syntax/nodes.js';
import { hostOf, urlsOf } from '../../../src/trace/urls.js';
import { urlAt } from '../../settings/origin.js';
import type { Job } from '../job.js';
import { isUnconditional } from '../readers.js';
import { isRepeatable } from '../repeatable.js';
import { fullUrl } from './hook-url.js';

const MANAGEMENT_URL = /^(?:https?:)?(?:\/\/)?[^/]*\/+api\/v2/;
/** A URL that starts with exactly what the test looks for. */
const TESTABLE_URL = /^(?:https:\/\/[^/]+|\u{FFFC})\/api\/v2\//u;

const TYPED_AS_STRING = /^\w+\s*:\s*string$/;
/** `String(url)` is always right, so leaving it out is not worth a long search. */
const MAX_CALLERS_READ = 10;

/** Code that tells, at `at`, whether `url` is a Management URL. */
export function managementTest(rewrite: Rewrite, job: Job, url: Code, at: NodePath): string {
  const style = styleAt(at);
  // The prefix ends after the host's slash, so no other host can match it.
  const [first, ...others] = tenantOf(rewrite, job);
  const prefixBy = (domain: readonly Ref[]) => (): string =>
    printString(urlAt(rewrite, domain, API_PATH, at, true), style);
  const prefix = rewrite.draft.firstOf(prefixBy(first), ...others.map(prefixBy));
  // A TypeScript project may be set to a library that has no `startsWith`.
  const test =
    style.isModern && !style.isTypeScript
      ? `${enclosed(url)}.startsWith(${prefix})`
      : `${enclosed(url)}.indexOf(${prefix}) === 0`;
  return named(rewrite, at, test);
}

/** Expressions that start with the one host of all the Management calls that share a token. */
function tenantOf(
  rewrite: Rewrite,
  { owner, token }: Job,
): [readonly Ref[], ...(readonly Ref[])[]] {
  const { flow } = rewrite;
  const urlsByRequest = requestsSharing(rewrite, token).map(({ url }) => urlsOf(flow, url));
  const hostsOf = (urls: readonly string[]): string => unique(urls.map(hostOf)).sort().join();
  const management = urlsByRequest.map((urls) => urls.filter((url) => MANAGEMENT_URL.test(url)));
  // Settings by environment give one expression several hosts.
  const [hosts, ...others] = unique(management.filter(({ length }) => length > 0).map(hostsOf));
  const tenants = management.flat().map(hostOf);
  const isTestable = urlsByRequest
    .flat()
    .every((url) => url === HOLE || !tenants.includes(hostOf(url)) || TESTABLE_URL.test(url));
  const [found, ...more] = [owner.call, ...owner.logins].filter(
    ({ domain }) => hostsOf(urlsOf(flow, domain)) === hosts,
  );
  if (!found || !isTestable || others.length > 0) throw new Refusal('route-shared', token.path);
  return [found.domain, ...more.map(({ domain }) => domain)];
}

export function requestsSharing({ survey }: Rewrite, token: Ref): Request[] {
  return survey.calls
    .filter(({ deliveries }) => deliveries.some((other) => other.token.path === token.path))
    .flatMap(({ request }) => request ?? []);
}

/** Gives the test a name, in a statement of its own where there is room for one. */
function named({ draft }: Rewrite, at: NodePath, test: string): string {
  const body = optionalChild(enclosingFunction(at) ?? at, 'body');
  if (
    body?.isExpression() &&
    body !== at &&
    isUnconditional(at, body) &&
    !sourceOf(body).includes('\n')
  ) {
    return draft.once(`management test ${ref(body).id} ${test}`, () => {
      const name = freeName(body, 'isManagementCall');
      wrapArrowBody(draft, body, { text: `const ${name} = ${test}`, goesFirst: true }, true);
      return name;
    });
  }
  const statement = at.getStatementParent();
  if (!statement?.inList || enclosingFunction(statement) !== enclosingFunction(at)) return test;
  const block = parentOf(statement);
  const key = `management test ${ref(block).id}`;
  const known = draft.recall(`${key} ${startOf(statement)} ${test}`);
  if (known !== undefined) return known;
  // A block has room for one variable of the name.
  if (draft.recall(key) !== undefined) return test;
  const { keyword, semicolon } = styleAt(at);
  const name = draft.remember(key, freeName(block, 'isManagementCall'));
  const line = `${keyword} ${name} = ${test}`;
  const gap = startsLine(statement) ? semicolon + newlineAt(statement) + indentAt(statement) : '; ';
  draft.insert(statement, startOf(statement), line + gap);
  return draft.remember(`${key} ${startOf(statement)} ${test}`, name);
}

/** The URL of a request, as the helper function that sends it knows it at `at`. */
export function helperUrl(rewrite: Rewrite, request: Request | undefined, at: NodePath): Code {
  const [url, relative] = request?.url ?? [];
  if (!request || !url) throw new Refusal('route-shared', at);
  if (relative) return urlOnBase(rewrite, request, url, relative, at);
  const isSpelledHere =
    isSettledAt(url.path, at) &&
    isRepeatable(rewrite.flow, url.path) &&
    parametersBehind([url.path]).length > 0;
  if (!isSpelledHere) return urlInOptions(rewrite, request, url, at);
  return isSurelyText(rewrite, request, url.path)
    ? codeOf(url.path)
    : tight(`String(${sourceOf(url.path)})`);
}

/** The URL of a request that has a base URL: among its own options, or in its instance's defaults. */
function urlOnBase(
  rewrite: Rewrite,
  { client, site }: Request,
  base: Ref,
  url: Ref,
  at: NodePath,
): Code {
  const isAtHand = (path: NodePath): boolean =>
    contains(site.path, path) && isSettledAt(path, at) && isRepeatable(rewrite.flow, path);
  const instance = (isMethodCall(site.path) && receiverOf(site.path)) || child(site.path, 'callee');
  const hasPlainOptions = children(site.path, 'arguments').every(
    (given) => optionRefs(rewrite.flow, [ref(given)], OPTION_KEYS.baseUrl).length === 0,
  );
  const fromDefaults =
    client.defaultBaseUrl && hasPlainOptions && isAtHand(instance)
      ? [enclosed(codeOf(instance)), ...client.defaultBaseUrl].join('.')
      : undefined;
  const baseUrl = isAtHand(base.path) ? sourceOf(base.path) : fromDefaults;
  if (baseUrl === undefined || !isAtHand(url.path)) throw new Refusal('route-shared', at);
  return fullUrl(rewrite, sourceOf(url.path), baseUrl, at);
}

/** `options.url`, where the helper's caller gives the URL among the options. */
function urlInOptions({ flow }: Rewrite, { site }: Request, url: Ref, at: NodePath): Code {
  const holdsUrl = (parameter: NodePath): boolean =>
    flow.propertyRefs(ref(parameter, site.frame), 'url').some(({ path }) => path === url.path);
  const given = callAt(site).args.map(({ path }) => path);
  const fn = enclosingFunction(at);
  const options = parametersBehind(given).find(
    (parameter) =>
      fn && children(fn, 'params').includes(parameter) && nameOf(parameter) && holdsUrl(parameter),
  );
  if (!options || isChangedLater([`${nameOf(options)}.url`], at))
    throw new Refusal('route-shared', at);
  return tight(`String(${nameOf(options)}.url)`);
}

/** Whether an expression has, just before the statement at `at`, the value that the request gets. */
function isSettledAt(url: NodePath, at: NodePath): boolean {
  const isWithinReach = enclosingFunction(url) === enclosingFunction(at) && meansTheSameAt(url, at);
  return isWithinReach && !isChangedLater(descendants(url).map(sourceOf), at);
}

/** Whether the rest of the function at `at` assigns to one of these variables or properties. */
function isChangedLater(names: readonly string[], at: NodePath): boolean {
  const start = startOf(at.getStatementParent() ?? at);
  return descendants(enclosingFunction(at) ?? scriptOf(at).program)
    .filter((path) => is(path, 'AssignmentExpression') && startOf(path) >= start)
    .flatMap((assignment) => descendants(child(assignment, 'left')))
    .some((path) => isTarget(path) && names.includes(sourceOf(path)));
}

function isSurelyText({ flow, survey }: Rewrite, { site }: Request, url: NodePath): boolean {
  const declaration = bindingOf(url)?.path;
  if (isConcatenation(url) || (declaration && TYPED_AS_STRING.test(sourceOf(declaration))))
    return true;
  const callers = survey.others.filter(({ request }) => request.site.path === site.path);
  const isWorthALook =
    !styleAt(url).isTypeScript &&
    hasOnlySeenCallers(flow, url) &&
    callers.length <= MAX_CALLERS_READ;
  // The trace takes a `URL` for its text.
  const mayBeObject = flow.app.search('new URL(').length > 0;
  return isWorthALook && !mayBeObject && flow.values(ref(url)).every(isText);
}

/** Any other caller might pass a `URL` or a `Request`. */
function hasOnlySeenCallers(flow: Flow, url: NodePath): boolean {
  const fn = enclosingFunction(url);
  const isLocal =
    fn &&
    (fn.key === 'init' || is(fn, 'FunctionDeclaration')) &&
    !fn.findParent((path) => path.isA('ExportDeclaration'));
  return (
    isLocal === true &&
    flow.escapes(fn).length === 0 &&
    flow.liveUses(fn).every(({ kind }) => kind !== 'handoff')
  );
}
