import type { NodePath } from '../../../src/ast/path.js';
import { helperFunction, parameterList } from '../../../src/edit/code/helpers.js';
import { ensureParameter } from '../../../src/edit/code/insert.js';
import { listOf } from '../../../src/edit/code/lists.js';
import {
  codeOf,
  enclosed,
  printObject,
  printString,
  quoted,
  tight,
  type Code,
} from '../../../src/edit/code/print.js';
import { meansTheSameAt } from '../../../src/edit/code/reach.js';
import { styleAt } from '../../../src/edit/code/style.js';
import { holdersOf } from '../../../src/flow/forward/uses.js';
import { ref } from '../../../src/flow/ref.js';
import { valueId } from '../../../src/flow/values.js';
import { bindingOf } from '../../../src/flow/variables.js';
import type { InterceptorHook, TokenGetterHook } from '../../../src/http/types.js';
import { Refusal, tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import {
  child,
  children,
  contains,
  is,
  isMember,
  keyOf,
  nameOf,
  optionalChild,
  parentOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { urlsOf } from '../../../src/trace/urls.js';
import type { Job } from '../job.js';
import { hasRest } from '../readers.js';
import { isRepeatable } from '../repeatable.js';
import { inject } from './injection.js';
import { requestsSharing } from './url-test.js';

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

/** What a function that the interceptor calls has of its parameter: all of it, or the member that is the request. */
export interface Forwarded {
  readonly name: string;
  readonly isMember: boolean;
}

/** The URL of an intercepted request, as code at `at` can get it. */
export function interceptedUrl(
  rewrite: Rewrite,
  job: Job,
  hook: InterceptorHook,
  forwarded: Forwarded | undefined,
  at: NodePath,
): Code {
  const { interceptor, fn } = hook;
  const usesBaseUrl = requestsSharing(rewrite, job.token).some(({ url }) => url.length > 1);
  const own = interceptor.lacksBaseUrl && usesBaseUrl ? ownInstanceOf(rewrite, job, at) : undefined;
  if (own && !own.sendsOthers) return baseUrlInHook(rewrite, own, hook, at);
  requireVersion(hook);
  if (interceptor.parameters.length === 0) throw new Refusal('route-shared', at);

  const inSight = (name: string): string => {
    const declared = bindingOf(at, name)?.scope.path;
    return declared && declared !== fn && contains(fn, declared) ? tooComplex(at) : name;
  };
  const parameter = children(fn, 'params')[interceptor.parameters.length - 1];
  const given = (key: string): string =>
    forwarded?.isMember
      ? inSight(forwarded.name)
      : forwarded === undefined && parameter && is(parameter, 'ObjectPattern')
        ? inSight(pickedFrom(rewrite, parameter, key))
        : `${inSight(forwarded?.name ?? interceptedRequest(rewrite, hook))}.${key}`;
  const { requestIn, urlIn } = interceptor;
  const member = (key: string): string => (requestIn ? `${given(requestIn)}.${key}` : given(key));

  if (urlIn === 'arg') {
    const arg = given('arg');
    const url = `typeof ${arg} === ${quoted('string', at)} ? ${arg} : ${arg}.url`;
    if (!own) return { code: url, isTight: false };
    // A second copy of a URL that is spelled out could drift from the first.
    const isNamed = is(own.base, 'Identifier') || isMember(own.base);
    if (!isNamed || !contains(own.creation, fn) || !meansTheSameAt(own.base, at))
      throw new Refusal('route-shared', at);
    return fullUrl(rewrite, url, sourceOf(own.base), at);
  }
  if (urlIn === 'request-and-options') {
    const url = `String(${given('request')})`;
    return usesBaseUrl ? fullUrl(rewrite, url, `${given('options')}.baseURL`, at) : tight(url);
  }
  if (interceptor.hasLooseUrl && (styleAt(at).isTypeScript || interceptor.family === 'hooks'))
    return tight(`String(${member('url')})`);
  if (interceptor.hasFullUrl) return tight(member('url'));
  if (!interceptor.hasBaseUrl) return usesBaseUrl ? tooComplex(at) : tight(member('url'));
  if (!usesBaseUrl) return { code: `${member('url')} || ${quoted('', at)}`, isTight: false };
  const request = requestIn
    ? given(requestIn)
    : inSight(forwarded?.name ?? interceptedRequest(rewrite, hook));
  return tight(`${fullUrlHelper(rewrite, at)}(${request})`);
}

function requireVersion({ needsVersionOf, fn }: InterceptorHook | TokenGetterHook): void {
  if (needsVersionOf !== undefined)
    throw new Refusal(
      'sdk-version-unknown',
      fn,
      `What ${needsVersionOf} passes to this function differs between its versions.`,
    );
}

/** The name that a destructured parameter has, or now gets, for one of its members. */
function pickedFrom({ draft }: Rewrite, pattern: NodePath, key: string): string {
  const picked = children(pattern, 'properties').find((property) => keyOf(property) === key);
  if (picked) return nameOf(child(picked, 'value')) ?? tooComplex(picked);
  const isTaken = new RegExp(`\\b${key}\\b`).test(sourceOf(parentOf(pattern)));
  // A type written out beside the pattern would lack the member.
  if (
    isTaken ||
    hasRest(pattern) ||
    /^:\s*\{/.test(sourceOf(optionalChild(pattern, 'typeAnnotation') ?? pattern))
  )
    tooComplex(pattern);
  return draft.once(`picked ${key} ${ref(pattern).id}`, () => {
    draft.append(listOf(pattern), key);
    return key;
  });
}

/** The one place that makes the instances whose Management calls get a token. */
interface Instance {
  readonly creation: NodePath;
  readonly base: NodePath;
  /** Whether an absolute URL takes some of their requests to another host. */
  readonly sendsOthers: boolean;
}

function ownInstanceOf(rewrite: Rewrite, job: Job, at: NodePath): Instance {
  const requests = requestsSharing(rewrite, job.token);
  const instances = requests.flatMap(({ sender }) => sender ?? []);
  const [creation, ...more] = unique(instances.map(({ calls }) => calls[0]?.site.path));
  const base = requests[0]?.url[0]?.path;
  const isOneBase = requests.every(({ url }) => url.length > 1 && url[0]?.path === base);
  if (
    !creation ||
    !base ||
    more.length > 0 ||
    !isOneBase ||
    !isRepeatable(rewrite.flow, base) ||
    !contains(creation, base)
  )
    throw new Refusal('route-shared', at);
  const sendsOthers = rewrite.survey.others.some(
    ({ request: { sender } }) => sender && instances.map(valueId).includes(valueId(sender)),
  );
  return { creation, base, sendsOthers };
}

/** For a hook that is not told the base URL. That decides, where an instance sends only Management calls. */
function baseUrlInHook(
  { flow, draft }: Rewrite,
  { creation, base }: Instance,
  { fn }: InterceptorHook,
  at: NodePath,
): Code {
  const endsInSlash = urlsOf(flow, [ref(base)]).every((url) => url.endsWith('/'));
  const url = endsInSlash ? codeOf(base) : tight(printString([codeOf(base), '/'], styleAt(base)));
  if (contains(creation, fn)) return meansTheSameAt(base, at) ? url : tooComplex(at);

  // Other instances have the same hook, so this one passes it one more argument.
  const given = holdersOf(flow, fn).find(
    (holder) => contains(creation, holder) && holder.key === 'value',
  );
  const parameters = children(fn, 'params');
  const hasType =
    optionalChild(optionalChild(parentOf(fn), 'id') ?? fn, 'typeAnnotation') !== undefined;
  if (
    !given ||
    hasType ||
    !contains(fn, at) ||
    parameters.length > 2 ||
    /\b(?:baseUrl|_api)\b/.test(sourceOf(fn))
  )
    return tooComplex(fn);
  const unused = styleAt(fn).isTypeScript ? '_api: unknown' : '_api';
  for (const parameter of [
    ...(parameters.length < 2 ? [unused] : []),
    `baseUrl = ${quoted('', fn)}`,
  ])
    draft.append(listOf(fn), parameter);
  draft.replace(given, `(headers, api) => ${enclosed(codeOf(given))}(headers, api, ${url.code})`);
  return tight('baseUrl');
}

/** Code that joins a URL and a base URL as clients do. */
export function fullUrl(rewrite: Rewrite, url: string, base: string, at: NodePath): Code {
  return tight(
    `${fullUrlHelper(rewrite, at)}(${printObject([`url: ${url}`, `baseURL: ${base}`], at)})`,
  );
}

function fullUrlHelper({ draft }: Rewrite, at: NodePath): string {
  const parameters = parameterList(at, 'config: { url?: string; baseURL?: string }');
  return helperFunction(draft, at, {
    name: 'fullUrl',
    variant: '',
    write: (
      name,
    ) => String.raw`// The URL that is really requested: an absolute one ignores the base URL.
function ${name}(${parameters}) {
  ${styleAt(at).keyword} url = config.url || '';
  if (!config.baseURL || /^([a-z][a-z\d+.-]*:)?\/\//i.test(url)) return url;
  return config.baseURL.replace(/\/+$/, '') + '/' + url.replace(/^\/+/, '');
}`,
  });
}

/** The URL that a `tokenGetter` is asked for. Its library also calls it with no request. */
export function tokenGetterUrl(rewrite: Rewrite, hook: TokenGetterHook, at: NodePath): Code {
  const { fn, library, parameter } = hook;
  requireVersion(hook);
  if (parameter === undefined) throw new Refusal('route-shared', at);
  const declared = styleAt(at).isTypeScript ? `${parameter}?: { url: string }` : parameter;
  const name = library.injects
    ? inject(rewrite, fn, parameter)
    : ensureParameter(rewrite.draft, fn, 0, [declared]).replace(/\?.*/, '');
  return { code: `${name} ? ${name}.url : ${quoted('', at)}`, isTight: false };
}
