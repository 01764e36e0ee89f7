import type { NodePath } from '@babel/traverse';
import { API_PATH } from '../../../src/auth0/protocol.js';
import { parametersBehind } from '../../../src/flow/contexts.js';
import type { Flow } from '../../../src/flow/flow.js';
import { callAt, ref, type Ref } from '../../../src/flow/ref.js';
import {
  children,
  contains,
  enclosingFunction,
  is,
  isConcatenation,
  nameOf,
  parentOf,
  sourceOf,
  startOf,
} from '../../../src/syntax/nodes.js';
import { HOLE, isText } from '../../../src/flow/values.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { unique } from '../../../src/project/collections.js';
import {
  type InterceptorHook,
  type Request,
  type TokenGetterHook,
} from '../../../src/http/types.js';
import { hostOf, urlsOf } from '../../../src/trace/urls.js';
import { helperFunction, parameterList } from '../../../src/edit/code/helpers.js';
import { ensureParameter } from '../../../src/edit/code/insert.js';
import { freeName } from '../../../src/edit/code/names.js';
import {
  codeOf,
  enclosed,
  printString,
  quoted,
  tight,
  type Code,
} from '../../../src/edit/code/print.js';
import { meansTheSameAt } from '../../../src/edit/code/reach.js';
import { indentAt, newlineAt, startsLine, styleAt } from '../../../src/edit/code/style.js';
import { urlAt } from '../../settings/origin.js';
import { Refusal, tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import type { Job } from '../job.js';
import { isRepeatable } from '../repeatable.js';
import { inject } from './injection.js';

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
  const prefix = printString(urlAt(rewrite, tenantOf(rewrite, job), API_PATH, at), style);
  // A TypeScript project may be set to a library that has no `startsWith`.
  const test =
    style.isModern && !style.isTypeScript
      ? `${enclosed(url)}.startsWith(${prefix})`
      : `${enclosed(url)}.indexOf(${prefix}) === 0`;
  return named(rewrite, at, test);
}

/** Expressions that start with the one host of all the Management calls that share a token. */
function tenantOf(rewrite: Rewrite, { owner, token }: Job): readonly Ref[] {
  const { flow } = rewrite;
  const urls = requestsSharing(rewrite, token).flatMap(({ url }) => urlsOf(flow, url));
  const [host, ...others] = unique(urls.filter((url) => MANAGEMENT_URL.test(url)).map(hostOf));
  const isTestable = urls.every(
    (url) => url === HOLE || hostOf(url) !== host || TESTABLE_URL.test(url),
  );
  const found = [owner.call, ...owner.logins].find(({ domain }) => {
    const hosts = urlsOf(flow, domain).map(hostOf);
    return hosts.length > 0 && hosts.every((one) => one === host);
  });
  if (!found || !isTestable || others.length > 0) throw new Refusal('route-shared', token.path);
  return found.domain;
}

function requestsSharing({ survey }: Rewrite, token: Ref): Request[] {
  return survey.calls
    .filter(({ deliveries }) => deliveries.some((other) => other.token.path === token.path))
    .flatMap(({ request }) => request ?? []);
}

/** Gives the test a name, in a statement of its own where there is room for one. */
function named({ draft }: Rewrite, at: NodePath, test: string): string {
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

/** The interceptor's parameter that holds the request. */
export function interceptedRequest(
  { flow, draft }: Rewrite,
  { fn, interceptor }: InterceptorHook,
): string {
  const { parameters } = interceptor;
  // The app's own calls would leave a new parameter undefined.
  const isNew = children(fn, 'params').length < parameters.length;
  if (isNew && flow.callers(fn).length > 0) tooComplex(fn);
  return ensureParameter(draft, fn, parameters.length - 1, parameters);
}

/** The URL of an intercepted request, which code at `at` gets through `parameter`. */
export function interceptedUrl(
  rewrite: Rewrite,
  { token }: Job,
  { interceptor, fn }: InterceptorHook,
  parameter: string,
  at: NodePath,
): Code {
  const declared = bindingOf(at, parameter)?.scope.path;
  if (declared && declared !== fn && contains(fn, declared)) tooComplex(at);
  const request = [parameter, interceptor.requestIn].filter(Boolean).join('.');
  if (interceptor.hasLooseUrl && (styleAt(at).isTypeScript || interceptor.family === 'hooks'))
    return tight(`String(${request}.url)`);
  const usesBaseUrl = requestsSharing(rewrite, token).some(({ url }) => url.length > 1);
  if (!interceptor.hasBaseUrl) return usesBaseUrl ? tooComplex(at) : tight(`${request}.url`);
  return usesBaseUrl
    ? tight(`${fullUrlHelper(rewrite, at)}(${request})`)
    : { code: `${request}.url || ${quoted('', at)}`, isTight: false };
}

function fullUrlHelper({ draft }: Rewrite, at: NodePath): string {
  const parameters = parameterList(at, 'config: { url?: string; baseURL?: string }');
  return helperFunction(
    draft,
    at,
    'fullUrl',
    '',
    (name) => String.raw`// The URL that is really requested: an absolute one ignores the base URL.
function ${name}(${parameters}) {
  ${styleAt(at).keyword} url = config.url || '';
  if (!config.baseURL || /^([a-z][a-z\d+.-]*:)?\/\//i.test(url)) return url;
  return config.baseURL.replace(/\/+$/, '') + '/' + url.replace(/^\/+/, '');
}`,
  );
}

/** The URL that a `tokenGetter` is asked for. Its library also calls it with no request. */
export function tokenGetterUrl(rewrite: Rewrite, hook: TokenGetterHook, at: NodePath): Code {
  const { fn, library, parameter } = hook;
  if (parameter === undefined) throw new Refusal('route-shared', at);
  const declared = styleAt(at).isTypeScript ? `${parameter}?: { url: string }` : parameter;
  const name = library.injects
    ? inject(rewrite, fn, parameter)
    : ensureParameter(rewrite.draft, fn, 0, [declared]).replace(/\?.*/, '');
  return { code: `${name} ? ${name}.url : ${quoted('', at)}`, isTight: false };
}

/** The URL of a request, as the helper function that sends it knows it at `at`. */
export function helperUrl(rewrite: Rewrite, request: Request | undefined, at: NodePath): Code {
  const [url, relative] = request?.url ?? [];
  if (!request || !url || relative) throw new Refusal('route-shared', at);
  const isSpelledHere =
    isSettledAt(url.path, at) &&
    isRepeatable(rewrite.flow, url.path) &&
    parametersBehind([url.path]).length > 0;
  if (!isSpelledHere) return urlInOptions(rewrite, request, url, at);
  return isSurelyText(rewrite, request, url.path)
    ? codeOf(url.path)
    : tight(`String(${sourceOf(url.path)})`);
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
  if (!options) throw new Refusal('route-shared', at);
  return tight(`String(${nameOf(options)}.url)`);
}

/** Whether an expression has, just before the statement at `at`, the value that the request gets. */
function isSettledAt(url: NodePath, at: NodePath): boolean {
  const statement = at.getStatementParent() ?? at;
  const isChangedLater = (bindingOf(url)?.constantViolations ?? []).some(
    (write) => startOf(write) >= startOf(statement),
  );
  const isWithinReach = enclosingFunction(url) === enclosingFunction(at) && meansTheSameAt(url, at);
  return isWithinReach && !isChangedLater;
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
    !fn.findParent((path) => path.isExportDeclaration());
  return (
    isLocal === true &&
    flow.escapes(fn).length === 0 &&
    flow.liveUses(fn).every(({ kind }) => kind !== 'handoff')
  );
}
