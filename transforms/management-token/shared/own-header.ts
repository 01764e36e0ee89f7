import type { NodePath } from '../../../src/ast/path.js';
import { keyLike } from '../../../src/edit/code/insert.js';
import { listOf } from '../../../src/edit/code/lists.js';
import {
  codeOf,
  enclosed,
  printMerged,
  printObject,
  printString,
  quoted,
  standsAlone,
  tight,
  type Code,
} from '../../../src/edit/code/print.js';
import { meansTheSameAt } from '../../../src/edit/code/reach.js';
import { styleAt } from '../../../src/edit/code/style.js';
import { calledFunctions } from '../../../src/flow/calls.js';
import { entryRefs } from '../../../src/flow/entries.js';
import type { Flow } from '../../../src/flow/flow.js';
import { childRef, childRefs, ref, type Ref } from '../../../src/flow/ref.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { AUTHORIZATION } from '../../../src/http/clients.js';
import { IMMUTABLE_HEADERS, optionTokens, tokensIn } from '../../../src/http/headers.js';
import { isMethodCall } from '../../../src/http/senders.js';
import type { InterceptorHook } from '../../../src/http/types.js';
import { Refusal, tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import {
  child,
  contains,
  descendants,
  is,
  isCall,
  keyOf,
  optionalChild,
  parentOf,
  receiverOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { bodyFields } from '../../../src/trace/bodies.js';
import type { Job } from '../job.js';
import { lookUp } from '../record/look-up.js';
import { isRepeatable } from '../repeatable.js';
import { interceptedUrl } from './hook-url.js';
import { managementTest } from './url-test.js';

const FETCH_HEADERS = /^Headers\(\)$/;
const ANGULAR_HEADERS = /^\[(?:@angular\/http|angular2)\]\.Headers\(\)$/;
/** A class whose instance serves as well once its fields are copied. */
const COPYABLE = /^\[(?:@angular\/http|angular2)\]\.RequestOptions\(\)$/;

/** An `Authorization` header to lay over those that a request has. */
interface Header {
  readonly key: string;
  readonly value: string;
  /** The condition for it, where the same code also sends other requests. */
  readonly test?: string | undefined;
}

/** An object that is built elsewhere: what it may be, and how the code at `at` names it. */
interface Base {
  readonly refs: readonly Ref[];
  readonly code: Code;
  readonly at: NodePath;
}

/** The header's name as the app spells it: a second spelling would be a second header. */
export function headerKey({ token: { path } }: Job): string {
  const keyed = path.key === 'right' ? child(parentOf(path), 'left') : parentOf(path);
  return AUTHORIZATION.find((name) => name === keyOf(keyed)) ?? 'Authorization';
}

export function bearer(token: Code, at: NodePath): string {
  return printString(['Bearer ', token], styleAt(at));
}

/** The call's own header value, looked up by the one that it gets from a shared function, object or default. */
export function swappedHeader(rewrite: Rewrite, job: Job): string {
  const { flow } = rewrite;
  const { site, request } = job.owner.call;
  const { path } = job.token;
  const options = childRefs(site, 'arguments')[request?.optionsIndex ?? -1];
  const parts = (options ? descendants(options.path) : []).filter(
    (part) =>
      part.isExpression() &&
      !is(part, 'ObjectExpression') &&
      (part.key === 'value' || part.key === 'argument' || part === options?.path),
  );
  const has = (tokens: readonly Ref[]): boolean => tokens.some((token) => token.path === path);
  const found = parts.flatMap((part): [NodePath, string][] => {
    const at = ref(part, site.frame);
    const isPlain = flow.values(at).every(({ kind }) => kind === 'object' || kind === 'merged');
    if (has(optionTokens(flow, at))) return isPlain ? [[part, `.headers.${headerKey(job)}`]] : [];
    if (!has(tokensIn(flow, at))) return [];
    return [[part, isPlain ? `.${headerKey(job)}` : `.get(${quoted(headerKey(job), part)})`]];
  });
  const [holder, member] = found[0] ?? defaultHeaderOf(job);

  if (!isRepeatable(flow, holder) || !meansTheSameAt(holder, site.path)) tooComplex(holder);
  // A type for headers need not name this one.
  const isTyped = styleAt(site.path).isTypeScript;
  const object = enclosed(codeOf(holder));
  const value =
    isTyped && /^\.\w+$/.test(member)
      ? `(${object} as Record<string, string>)${member}`
      : object + member;
  const isDefault = found.length === 0;
  if (isTyped && !isDefault && !/^\.\w+$|\)$/.test(member)) tooComplex(holder);
  return lookUp(
    rewrite,
    job.route,
    site.path,
    !isTyped
      ? value
      : isDefault
        ? `${value} as string`
        : member.endsWith(')')
          ? `${value}!`
          : value,
  );
}

/** The default header as the app assigns it or, where the call cannot name that, as the call's own client has it. */
function defaultHeaderOf({
  hook,
  token: { path },
  owner,
}: Job): [holder: NodePath, member: string] {
  if (hook?.kind !== 'defaults' || path.key !== 'right') return tooComplex(path);
  const { site, request } = owner.call;
  const assigned = child(parentOf(path), 'left');
  const hasDefaults = request?.client.family === 'axios' || request?.client.name === '$http';
  const client =
    hasDefaults &&
    (isMethodCall(site.path) ? receiverOf(site.path) : optionalChild(site.path, 'callee'));
  const [members] =
    /\.defaults\.headers\.common(?:\.\w+|\[['"]\w+['"]\])$/.exec(sourceOf(assigned)) ?? [];
  return client && members && !meansTheSameAt(assigned, site.path)
    ? [client, members]
    : [assigned, ''];
}

/** Gives the call a header of its own, which wins over a default and over a shared set of headers. A string is its whole value. */
export function addOwnHeader(
  rewrite: Rewrite,
  job: Job,
  token: Code | string,
  test?: string,
): void {
  const { site, request } = job.owner.call;
  const header = {
    key: headerKey(job),
    value: typeof token === 'string' ? token : bearer(token, site.path),
    test,
  };
  const index = request?.optionsIndex ?? tooComplex(site.path);
  const args = childRefs(site, 'arguments');
  const options = args[index];
  // In `axios[method](url, data)`, the same argument is one call's options and another's body.
  const isAmbiguous = rewrite.survey.calls.some(
    (other) => other.site.path === site.path && other.request?.optionsIndex !== index,
  );
  if (args.length < index || isAmbiguous) tooComplex(site.path);

  rewrite.draft.once(`own header ${ref(site.path).id}`, () => {
    if (!options) {
      const added = printObject([`headers: ${alone(header, site.path)}`], site.path);
      rewrite.draft.append(listOf(site.path), added);
    } else if (is(options.path, 'ObjectExpression')) addToOptions(rewrite, options, header);
    else replaceOptions(rewrite, options, header);
    return header.value;
  });
}

/** For an interceptor that gets its headers from a function which knows nothing of the request. */
export function overrideInInterceptor(
  rewrite: Rewrite,
  job: Job,
  hook: InterceptorHook,
  tokenAt: (at: NodePath) => Code,
): void {
  const headers = job.token.frame?.call.site;
  const givesToken =
    headers && tokensIn(rewrite.flow, headers).some(({ path }) => path === job.token.path);
  if (!givesToken || headers.path.key === 'object')
    throw new Refusal('route-shared', job.token.path);
  const { path } = headers;
  const url = interceptedUrl(rewrite, job, hook, undefined, path);
  const test = managementTest(rewrite, job, url, path);
  const key = headerKey(job);
  const lookedUp = (): string =>
    isRepeatable(rewrite.flow, path) && !styleAt(path).isTypeScript
      ? lookUp(rewrite, job.route, path, `${sourceOf(path)}.${key}`)
      : tooComplex(path);
  const value = rewrite.draft.firstOf(() => bearer(tokenAt(path), path), lookedUp);
  replaceHeaders(rewrite, headers, { key, value, test });
}

/** A helper is edited once, so its code must suit every Management call that runs it. */
function inEveryCall({ survey }: Rewrite, at: Ref): Ref[] {
  const sites = survey.calls.map(({ site }) => site).filter(({ path }) => contains(path, at.path));
  return [at, ...sites.map(({ frame }) => ref(at.path, frame))];
}

function headersIn(rewrite: Rewrite, options: Ref): Ref[] {
  return inEveryCall(rewrite, options).flatMap((one) => entryRefs(rewrite.flow, one, ['headers']));
}

function addToOptions(rewrite: Rewrite, options: Ref, header: Header): void {
  const { path } = options;
  const members = childRefs(options, 'properties');
  const isSpread = (member: Ref): boolean => is(member.path, 'SpreadElement');
  const member = members.findLast((one) =>
    isSpread(one)
      ? headersIn(rewrite, childRef(one, 'argument')).length > 0
      : keyOf(one.path) === 'headers',
  );
  if (member && is(member.path, 'ObjectProperty'))
    return addToHeaders(rewrite, childRef(member, 'value'), header);
  // What is spread may hold the headers of another request, or be missing.
  const isSpared = header.test !== undefined && members.some(isSpread);
  const own = isSpared ? { ...header, test: undefined } : header;
  const headers = member ? headersOf(rewrite, childRef(member, 'argument'), own) : alone(own, path);
  const added = `${keyLike(path, 'headers')}: ${headers}`;
  rewrite.draft.append(
    listOf(path),
    isSpared ? `...(${header.test} ? ${printObject([added], path)} : {})` : added,
  );
}

function addToHeaders(rewrite: Rewrite, headers: Ref, header: Header): void {
  const { path } = headers;
  const list = listOf(path);
  if (!is(path, 'ObjectExpression') || header.test !== undefined)
    return replaceHeaders(rewrite, headers, header);
  if (list.items.some((member) => keyOf(member) === header.key)) tooComplex(path);
  rewrite.draft.append(list, `${keyLike(path, header.key)}: ${header.value}`);
}

function replaceHeaders(rewrite: Rewrite, headers: Ref, header: Header): void {
  const { path } = headers;
  const text = overlaid(
    rewrite,
    { refs: inEveryCall(rewrite, headers), code: codeOf(path), at: path },
    header,
  );
  rewrite.draft.replace(path, header.test === undefined || standsAlone(path) ? text : `(${text})`);
}

/** Any other request keeps its options as they are: it may have none, or more than were seen. */
function replaceOptions(rewrite: Rewrite, options: Ref, header: Header): void {
  const { path } = options;
  const base = { refs: inEveryCall(rewrite, options), code: codeOf(path), at: path };
  const headers = headersOf(rewrite, options, { ...header, test: undefined });
  const own = withMember(rewrite, base, 'headers', headers);
  rewrite.draft.replace(
    path,
    header.test === undefined ? own : `${header.test} ? ${own} : ${base.code.code}`,
  );
}

/** The headers of options that are built elsewhere, with ours laid over them. */
function headersOf(rewrite: Rewrite, options: Ref, header: Header): string {
  const { flow } = rewrite;
  const { path } = options;
  const refs = headersIn(rewrite, options);
  if (refs.length === 0) return alone(header, path);
  if (!isRepeatable(flow, path)) tooComplex(path);
  const object = enclosed(codeOf(path));
  const isAlwaysGiven = inEveryCall(rewrite, options)
    .map((one) => flow.values(one))
    .every((values) => values.length > 0 && values.every(({ kind }) => kind !== 'primitive'));
  if (isAlwaysGiven)
    return overlaid(rewrite, { refs, code: tight(`${object}.headers`), at: path }, header);
  const code = { code: `${object} && ${object}.headers`, isTight: false };
  return withMember(rewrite, { refs, code, at: path }, header.key, header.value);
}

/** Headers that hold nothing else. */
function alone({ key, value, test }: Header, at: NodePath): string {
  const own = printObject([`${key}: ${value}`], at);
  return test === undefined ? own : `${test} ? ${own} : {}`;
}

function overlaid(rewrite: Rewrite, base: Base, { key, value, test }: Header): string {
  const { refs, code, at } = base;
  const isA = (type: RegExp): boolean =>
    refs.every((one) => rewrite.flow.externals(one, type).length > 0);
  const withHeader = (): string => {
    if (isA(IMMUTABLE_HEADERS)) return `${enclosed(code)}.set(${quoted(key, at)}, ${value})`;
    if (isA(ANGULAR_HEADERS)) {
      const imported = bindingOf(at, 'Headers')?.path.parentPath;
      if (!imported || !/@angular\/http|angular2/.test(sourceOf(imported))) tooComplex(at);
      // These apps may have a TypeScript that cannot spread an object.
      const members = printObject([`${key}: ${value}`], at);
      return `new Headers(Object.assign(${enclosed(code)}.toJSON(), ${members}))`;
    }
    const { isModern, isTypeScript } = styleAt(at);
    if (!isA(FETCH_HEADERS) || !isModern || isTypeScript)
      return withMember(rewrite, base, key, value);
    // A `Headers` lists its names in lower case.
    return printMerged(`Object.fromEntries(${code.code})`, [`${key.toLowerCase()}: ${value}`], at);
  };
  const own = withHeader();
  return test === undefined ? own : `${test} ? ${own} : ${code.code}`;
}

/** A copy of a plain object with one member replaced. If it has no other, no copy is needed. */
function withMember(
  { flow }: Rewrite,
  { refs, code, at }: Base,
  key: string,
  value: string,
): string {
  const members = [`${key}: ${value}`];
  if (refs.every((object) => flow.externals(object, COPYABLE).length > 0))
    return `Object.assign({}, ${code.code}, ${printObject(members, at)})`;
  const isPlain = refs
    .flatMap((object) => flow.values(object))
    .every(({ kind }) => kind === 'object' || kind === 'merged' || kind === 'primitive');
  if (!isPlain) tooComplex(at);
  const { names, isOpen } = bodyFields(flow, refs);
  const isSpent =
    bindingOf(at)?.kind !== 'param' &&
    !isOpen &&
    names.every((name) => name === key) &&
    isRepeatable(flow, at) &&
    !mayThrow(flow, at);
  return isSpent ? printObject(members, at) : printMerged(code.code, members, at);
}

/** A function that builds headers may also be what stops a request while nobody is signed in. */
function mayThrow(flow: Flow, code: NodePath): boolean {
  return (isCall(code) ? calledFunctions(flow, ref(code)) : [])
    .flatMap((fn) => descendants(fn))
    .some((path) => is(path, 'ThrowStatement'));
}
