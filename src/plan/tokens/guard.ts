import type { NodePath } from '@babel/traverse';
import { API_PATH } from '../../auth0/protocol.js';
import { parametersBehind } from '../../flow/contexts.js';
import { annotationOf } from '../../flow/models/angular.js';
import { callAt, ref, type Ref } from '../../flow/ref.js';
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
} from '../../flow/syntax.js';
import { isText } from '../../flow/values.js';
import { carries, type Route } from '../../trace/routes.js';
import type { Hook } from '../../trace/credentials.js';
import type { Delivery, TracedCall } from '../../trace/survey.js';
import { ensureParameter, insertAfter, keyLike } from '../code/insert.js';
import { listOf } from '../code/lists.js';
import {
  codeOf,
  enclosed,
  printObject,
  printString,
  quoted,
  tight,
  type Code,
} from '../code/print.js';
import { isPure, meansTheSameAt } from '../code/reach.js';
import { indentAt, newlineAt, styleAt } from '../code/style.js';
import { freeName } from '../code/names.js';
import { originAt } from '../logins/origin.js';
import { Refusal, tooComplex } from '../refusal.js';
import type { Rewrite } from './context.js';
import { secondTwin } from './twin.js';

/** The token itself, inside `'Bearer ' + token`. */
export function tokenOperand(route: Route): Route {
  const [only, ...others] = route.from.filter((edge) => carries(edge.route, 'id'));
  return only && others.length === 0 && isConcatenation(route.at.path)
    ? tokenOperand(only.route)
    : route;
}

/** Makes a shared header choose its token by the request's URL. */
export function guardByUrl(
  rewrite: Rewrite,
  call: TracedCall,
  { route, hook }: Delivery,
  twinAt = (path: NodePath): string => secondTwin(rewrite, path),
): void {
  const { path } = tokenOperand(route).at;
  rewrite.draft.once(`guard ${ref(path).id}`, () => {
    const url = hook ? hookUrl(rewrite, call, hook, path) : helperUrl(rewrite, call, path);
    // The prefix ends after the host's slash, so no other host can match it.
    const prefix = printString([...originAt(rewrite, call.domain, path), API_PATH], styleAt(path));
    const test =
      styleAt(path).isModern && !styleAt(path).isTypeScript
        ? `${enclosed(url)}.startsWith(${prefix})`
        : `${enclosed(url)}.indexOf(${prefix}) === 0`;
    const choice = `${declared(rewrite, path, test)} ? ${twinAt(path)} : ${enclosed(codeOf(path))}`;
    const isBare =
      !is(parentOf(path), 'BinaryExpression') || path.node.extra?.parenthesized === true;
    rewrite.draft.replace(path, isBare ? choice : `(${choice})`);
    return choice;
  });
}

/** Gives the test a name, in a statement of its own where there is room for one. */
function declared({ draft }: Rewrite, at: NodePath, test: string): string {
  const statement = at.getStatementParent();
  if (!statement?.inList || enclosingFunction(statement) !== enclosingFunction(at)) return test;
  const { isModern, semicolon } = styleAt(at);
  return draft.once(statement, () => {
    const name = freeName(parentOf(statement), 'isManagementCall');
    const line = `${isModern ? 'const' : 'var'} ${name} = ${test}${semicolon}`;
    draft.insert(statement, startOf(statement), line + newlineAt(statement) + indentAt(statement));
    return name;
  });
}

function hookUrl(rewrite: Rewrite, { request }: TracedCall, hook: Hook, at: NodePath): Code {
  const { draft } = rewrite;
  if (hook.kind !== 'interceptor' && hook.kind !== 'token-getter') return tooComplex(at);
  const isTyped = styleAt(at).isTypeScript;
  if (hook.kind === 'token-getter' && hook.parameter !== undefined) {
    // angular-jwt also calls the getter for itself, with no request.
    const name = inject(rewrite, hook.fn, hook.parameter);
    return { code: `${name} ? ${name}.url : ${quoted('', at)}`, isTight: false };
  }
  const { index, names } =
    hook.kind === 'interceptor'
      ? hook.request
      : { index: 0, names: [isTyped ? 'request?: { url: string }' : 'request'] };
  const name = ensureParameter(draft, hook.fn, index, names).replace(/\?.*/, '');
  if (hook.kind === 'token-getter')
    return { code: `${name} ? ${name}.url : ${quoted('', at)}`, isTight: false };
  if (request?.client.family === 'axios') {
    // The test must see the URL that is really asked for, base URL and all.
    const [, relative] = request.url;
    return relative ? tooComplex(at) : { code: `${name}.url || ${quoted('', at)}`, isTight: false };
  }
  return isTyped && request?.client.family === 'jquery'
    ? tight(`String(${name}.url)`)
    : tight(`${name}.url`);
}

function inject({ draft }: Rewrite, fn: NodePath, name: string): string {
  const annotation = annotationOf(fn);
  const listed = annotation
    ? children(annotation, 'elements').filter((element) => is(element, 'StringLiteral'))
    : [];
  const index = (
    annotation
      ? listed.map((element) => sourceOf(element).slice(1, -1))
      : children(fn, 'params').map(nameOf)
  ).indexOf(name);
  if (index >= 0) return ensureParameter(draft, fn, index, []);
  const last = listed.at(-1);
  if (last) insertAfter(draft, last, quoted(name, fn));
  const count = children(fn, 'params').length;
  return annotation && count !== listed.length
    ? tooComplex(fn)
    : ensureParameter(draft, fn, count, [...Array<string>(count).fill(''), name]);
}

/** The URL as the function that builds the header knows it. */
function helperUrl({ flow }: Rewrite, { request }: TracedCall, at: NodePath): Code {
  const [url, relative] = request?.url ?? [];
  const candidates: Ref[] = url && !relative ? [url] : [];
  // Options may be put together far from the header; then the request's own argument is nearer.
  if (request && !relative && request.optionsIndex !== 0)
    candidates.unshift(
      ...callAt(request.site)
        .args.slice(request.client.name === 'XMLHttpRequest' ? 1 : 0)
        .slice(0, 1),
    );
  const statement = at.getStatementParent() ?? at;
  const found = candidates.find(
    ({ path }) =>
      isPure(path) &&
      meansTheSameAt(path, statement) &&
      enclosingFunction(path) === enclosingFunction(at),
  );
  if (!found || parametersBehind([found.path]).length === 0) throw new Refusal('route-shared', at);
  const isAlwaysText = flow.values(ref(found.path)).every(isText) && !styleAt(at).isTypeScript;
  return isAlwaysText ? codeOf(found.path) : tight(`String(${sourceOf(found.path)})`);
}

/** Gives the call a header of its own, which wins over a default. */
export function addOwnHeader(
  rewrite: Rewrite,
  { request, site }: TracedCall,
  token: (at: NodePath) => Code,
): void {
  const { flow, draft } = rewrite;
  const index = request?.optionsIndex ?? tooComplex(site.path);
  const args = listOf(site.path);
  const value = (at: NodePath): string => printString(['Bearer ', token(at)], styleAt(at));
  const header = (at: NodePath): string => printObject([`Authorization: ${value(at)}`], at);
  const options = args.items[index];
  if (!options) {
    if (args.items.length < index || request?.client.family === 'jquery') tooComplex(site.path);
    return draft.append(args, printObject([`headers: ${header(site.path)}`], site.path));
  }
  if (!is(options, 'ObjectExpression')) tooComplex(options);
  const [headers] = flow.propertyRefs(ref(options, site.frame), 'headers');
  if (!headers)
    return draft.append(listOf(options), `${keyLike(options, 'headers')}: ${header(options)}`);
  if (!is(headers.path, 'ObjectExpression') || !contains(options, headers.path))
    tooComplex(headers.path);
  draft.append(
    listOf(headers.path),
    `${keyLike(headers.path, 'Authorization')}: ${value(options)}`,
  );
}
