import type { NodePath } from '../ast/path.js';
import { AUTHORIZATION } from './clients.js';
import { entryRefs, isBag } from '../flow/entries.js';
import type { Flow } from '../flow/flow.js';
import { childRefs, ref, type Call, type Ref } from '../flow/ref.js';
import { COMPUTED, findIn } from '../syntax/script-index.js';
import {
  assignedValue,
  child,
  children,
  contains,
  is,
  isFunction,
  isMember,
  keyOf,
  keyPathOf,
  nameOf,
  optionalChild,
  sourceOf,
  stringOf,
} from '../syntax/nodes.js';
import { isCallable, type External } from '../flow/values.js';
import { bindingOf } from '../flow/variables.js';
import { unique } from '../project/collections.js';
import { scriptOf } from '../project/script.js';
import type { Script, SourceFile } from '../project/types.js';

const HEADER_SETTERS = ['setRequestHeader', 'set', 'append'];

/** Angular's `HttpHeaders`, whose `set` and `append` give a copy. */
export const IMMUTABLE_HEADERS = /\.HttpHeaders\(\)(?:\.(?:set|append)\(\))*$/;

/** The `Authorization` values in a request's options. */
export function optionTokens(flow: Flow, options: Ref): Ref[] {
  return [
    ...entryRefs(flow, options, ['headers']).flatMap((headers) => tokensIn(flow, headers)),
    ...flow.propertyRefs(options, 'beforeSend').flatMap((callback) => setBy(flow, callback)),
    ...flow.propertyRefs(options, 'auth', 'bearer'),
  ];
}

/** The `Authorization` values in a set of headers, of whatever type. */
export function tokensIn(flow: Flow, headers: Ref): Ref[] {
  const immutable = flow.externals(headers, IMMUTABLE_HEADERS);
  const given =
    immutable.length > 0
      ? immutable.flatMap((value) => lastSet(flow, value))
      : [...entryRefs(flow, headers, AUTHORIZATION), ...headerTokens(flow, pairsIn(flow, headers))];
  return unique(given, ({ id }) => id).flatMap((value) => tokenOrResult(flow, value));
}

function lastSet(flow: Flow, { calls }: External): Ref[] {
  return calls.map((call) => headerTokens(flow, [call])).findLast(({ length }) => length > 0) ?? [];
}

/** The elements of `[[name, value]]`, each as if it were a setter's call. */
function pairsIn(flow: Flow, headers: Ref): Call[] {
  return flow
    .values(headers)
    .flatMap((value) => {
      const initial = isBag(value) ? value.calls[0]?.args[0] : undefined;
      return initial ? flow.values(initial) : value;
    })
    .flatMap((value) => (value.kind === 'object' ? childRefs(value.at, 'elements') : []))
    .filter(({ path }) => is(path, 'ArrayExpression'))
    .map((pair) => ({ site: pair, args: childRefs(pair, 'elements') }));
}

/** Some libraries take a function for a token, and call it for each request. */
export function tokenOrResult(flow: Flow, value: Ref): Ref[] {
  return looksLikeFunction(value.path) && flow.values(value).some(isCallable)
    ? flow.results(value).map(({ from }) => from)
    : [value];
}

/** Spares a trace of every token to its very end. */
function looksLikeFunction(path: NodePath): boolean {
  const declared = bindingOf(path)?.path;
  const definition = declared && (optionalChild(declared, 'init') ?? declared);
  const name = (isMember(path) ? keyOf(path) : nameOf(path)) ?? '';
  return isFunction(definition ?? path) || /^(?:get|fetch|load)[A-Z]|(?:Getter|Fn)$/.test(name);
}

/** The values that a callback gives the header. */
function setBy(flow: Flow, callback: Ref): Ref[] {
  return flow
    .values(callback)
    .flatMap((fn) => (fn.kind === 'function' ? fn.at : []))
    .flatMap(({ path, frame }) =>
      headerWrites(flow, scriptOf(path))
        .filter((value) => contains(path, value))
        .map((value) => ref(value, frame)),
    );
}

/** The `Authorization` values among calls such as `set(name, value)` and `set({ name: value })`. */
export function headerTokens(flow: Flow, calls: readonly Call[]): Ref[] {
  return calls.flatMap(({ args: [name, value] }) => {
    if (!name) return [];
    if (!value) return entryRefs(flow, name, AUTHORIZATION);
    return flow.strings(name).some((text) => AUTHORIZATION.includes(text)) ? value : [];
  });
}

/** Every value that a file gives to an `Authorization` header, in whatever way. */
export function headerWrites(flow: Flow, script: Script): NodePath[] {
  const isNamed = (keyed: NodePath): boolean =>
    keyOf(keyed) !== undefined || namesHeader(flow, keyPathOf(keyed));
  const keyed = (role: 'write' | 'definition'): NodePath[] =>
    [...AUTHORIZATION, COMPUTED].flatMap((name) => findIn(script, role, name)).filter(isNamed);
  const set = HEADER_SETTERS.flatMap((method) => findIn(script, 'call', method))
    .map((call) => children(call, 'arguments'))
    .flatMap(([name, value]) => (value && namesHeader(flow, name) ? value : []));
  return [
    ...set,
    ...keyed('write').map(assignedValue),
    ...keyed('definition')
      .filter((member) => is(member, 'ObjectProperty'))
      .map((property) => child(property, 'value')),
  ];
}

const SUGGESTS_HEADER = /auth|header|token/i;

const SUGGESTS_NAME = /auth|token|header_?name/i;

/** A computed name is only traced if it looks like a header's. */
function namesHeader(flow: Flow, name: NodePath | undefined): boolean {
  if (!name) return false;
  const spelled = stringOf(name);
  if (spelled !== undefined) return AUTHORIZATION.includes(spelled);
  if (!SUGGESTS_HEADER.test(sourceOf(name))) return false;
  const isHeader = (): boolean =>
    flow.strings(ref(name)).some((text) => AUTHORIZATION.includes(text));
  // A loop that copies headers has keys from all over an app. The header is found where those are spelled.
  return SUGGESTS_NAME.test(sourceOf(name))
    ? (flow.tryStep('headerName', isHeader)?.answer ?? true)
    : (flow.tryAt(name, isHeader) ?? false);
}

/** The word as a string, a key, a target, a computed key or a constant's name. Prose and OAuth's terms have it too. */
const MENTIONS_HEADER =
  /authorization(?:(?<=['"`]\w{13})['"`]|(?<=[.{,/\n][ \t]*\w{13})\s*(?:[:,}=|?!]|\/[/*]|as\b)|_?(?:header|key|name)|(?<=[[(][\w$.]{13,80})\w*[,\]])/i;

// The name is read backwards from the string, or it would be tried at every letter of a file.
const DEFINES_NAME =
  /['"`]authorization['"`](?<=([\w$]+)['"]?\s*(?::\s*string\s*)?[:=]\s*['"`]authorization['"`])/gi;

/** The files that spell the header's name, or that of a constant which holds it. */
export function filesNamingHeader({ app, names }: Flow): SourceFile[] {
  const spelling = app.search(MENTIONS_HEADER);
  const constants = spelling
    .flatMap(({ text }) => [...text.matchAll(DEFINES_NAME)])
    .flatMap(([, name = '']) => (SUGGESTS_HEADER.test(name) ? name : []));
  const using = unique(constants).flatMap((name) =>
    names.filesWhere(name, `[[(]\\s*[\\w$.]*(?<![\\w$])${RegExp.escape(name)}\\s*[,\\]]`),
  );
  return unique([...spelling, ...using]);
}
