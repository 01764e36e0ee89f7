import type { NodePath } from '../ast/path.js';
import type { Flow } from '../flow/flow.js';
import { holdersOf } from '../flow/forward/uses.js';
import { enter, ref, type Ref } from '../flow/ref.js';
import { identity } from '../flow/values.js';
import { bindingOf } from '../flow/variables.js';
import { isSince } from '../flow/versions.js';
import type { SourceFile } from '../project/types.js';
import {
  child,
  children,
  enclosingFunction,
  is,
  isCall,
  isFunction,
  isMember,
  keyOf,
  nameOf,
  optionalChild,
  parentOf,
  receiverOf,
  sourceOf,
} from '../syntax/nodes.js';
import { filesNamingHeader, headerWrites } from './headers.js';
import {
  ANGULAR_INTERCEPTOR,
  INTERCEPTOR_MENTION,
  INTERCEPTORS,
  type Interceptor,
} from './hooks.js';
import { senderAt } from './senders.js';
import type { Installed, InterceptorHook, Request } from './types.js';

const LOOKS_FOR_HEADER = /![\w$.?]*headers\??(?:\.|\[['"]|\.has\(['"])authorization/i;

/** One installation of a function as an interceptor. */
interface Registration {
  readonly fn: NodePath;
  readonly interceptor: Interceptor;
  /** The call that it is given to. */
  readonly call: NodePath | undefined;
}

/** The `Authorization` values that interceptors set, themselves or through a function they call. */
export function findIntercepted(flow: Flow): Installed[] {
  if (filesWithInterceptors(flow).length === 0) return [];
  return flow.names
    .parseAll(filesNamingHeader(flow))
    .flatMap((script) => headerWrites(flow, script))
    .filter((value) => !setsDefault(value))
    .flatMap((value) => {
      const own = installedAround(flow, value, ref(value));
      return own.length > 0 ? own : installedInCallers(flow, value);
    });
}

/** A test's mock server has interceptors too. */
const filesWithInterceptors = ({ app, names }: Flow): SourceFile[] =>
  app.search(INTERCEPTOR_MENTION).filter(names.isLive);

/** A default serves later requests, wherever it is set. */
function setsDefault(value: NodePath): boolean {
  return value.key === 'right' && sourceOf(child(parentOf(value), 'left')).includes('.defaults.');
}

function installedInCallers(flow: Flow, value: NodePath): Installed[] {
  const helper = enclosingFunction(value);
  if (!helper || !isNamedNearInterceptor(flow, helper)) return [];
  return flow
    .callers(helper)
    .flatMap((call) =>
      installedAround(flow, call.site.path, ref(value, enter(helper, call, undefined))),
    );
}

/** The token, once for each installation of the nearest interceptor around a place. */
function installedAround(flow: Flow, place: NodePath, token: Ref): Installed[] {
  for (const fn of place.getAncestry().filter(isFunction)) {
    const registrations = registrationsOf(flow, fn);
    if (registrations.length === 0) continue;
    return registrations.map((registration) => ({
      token,
      hook: {
        kind: 'interceptor',
        fn,
        ...rowFor(
          flow,
          INTERCEPTORS.filter((row) => isVersionOf(row, registration.interceptor)),
          fn,
        ),
      },
      serves: servedBy(flow, registration),
      yields: yieldsToRequest(fn),
    }));
  }
  return [];
}

/** Spares the search for the uses of a function that no file with an interceptor names. */
function isNamedNearInterceptor(flow: Flow, fn: NodePath): boolean {
  const name = nameOf(optionalChild(fn, 'id') ?? optionalChild(parentOf(fn), 'id')) ?? keyAbove(fn);
  if (name === undefined) return fn.key === 'declaration';
  const word = new RegExp(`(?<![\\w$])${RegExp.escape(name)}(?![\\w$])`);
  return filesWithInterceptors(flow).some(({ text }) => word.test(text));
}

function registrationsOf(flow: Flow, fn: NodePath): Registration[] {
  if (isFunctionalInterceptor(fn))
    return [{ fn, interceptor: ANGULAR_INTERCEPTOR, call: undefined }];
  const isFollowed = isNamedNearInterceptor(flow, fn);
  return [...new Set([fn, ...(isFollowed ? holdersOf(flow, fn) : [])])].flatMap((holder) => {
    const call = holder.findParent(isCall) ?? undefined;
    const interceptor = INTERCEPTORS.find((row) => matches(row, holder, call));
    // A method that the app calls itself only shares its name with an interceptor.
    const isNamesake = interceptor && !interceptor.registeredBy && isCalledByApp(flow, fn);
    return interceptor && !isNamesake ? { fn, interceptor, call } : [];
  });
}

function isCalledByApp(flow: Flow, fn: NodePath): boolean {
  return flow.liveUses(fn).some(({ kind }) => kind === 'call');
}

/** Angular's `(request, next) => next(request.clone(…))`. */
function isFunctionalInterceptor(fn: NodePath): boolean {
  const next = children(fn, 'params')[1];
  return (
    nameOf(next) === 'next' &&
    /\.clone\(|HttpHandlerFn/.test(sourceOf(fn)) &&
    /\bnext\(/.test(sourceOf(fn))
  );
}

function matches(
  { key, registeredBy }: Interceptor,
  holder: NodePath,
  call: NodePath | undefined,
): boolean {
  const isInPlace = key === undefined ? holder.listKey === 'arguments' : keyAbove(holder) === key;
  if (!isInPlace || !registeredBy) return isInPlace;
  return call !== undefined && registeredBy.test(sourceOf(child(call, 'callee')));
}

export const yieldsToRequest = (fn: NodePath): boolean => LOOKS_FOR_HEADER.test(sourceOf(fn));

const isVersionOf = (row: Interceptor, other: Interceptor): boolean =>
  row === other || (row.key !== undefined && row.key === other.key && row.family === other.family);

/** Of the rows for a hook's versions, the one that the installed version or the hook's own code shows. */
export function rowFor(
  { app }: Flow,
  rows: readonly Interceptor[],
  fn: NodePath,
): Pick<InterceptorHook, 'interceptor' | 'needsVersionOf'> {
  const [newer = ANGULAR_INTERCEPTOR, older = newer] = rows;
  if (!newer.since) return { interceptor: newer };
  const [name, since] = newer.since;
  const members = membersRead(children(fn, 'params')[newer.parameters.length - 1]);
  if (members.includes(newer.requestIn ?? newer.urlIn ?? '')) return { interceptor: newer };
  if (newer.requestIn && members.includes('headers')) return { interceptor: older };
  const isNewer = isSince(app, name, since, fn);
  return isNewer === undefined
    ? { interceptor: newer, needsVersionOf: name }
    : { interceptor: isNewer ? newer : older };
}

function membersRead(parameter: NodePath | undefined): string[] {
  if (!parameter) return [];
  const members = is(parameter, 'ObjectPattern')
    ? children(parameter, 'properties')
    : (bindingOf(parameter)?.referencePaths.map(parentOf) ?? []);
  return members.flatMap((member) => keyOf(member) ?? []);
}

/** `key` of `{ key() {} }`, `{ key: value }`, `{ key: [value] }` and `a.key = value`. */
function keyAbove(value: NodePath): string | undefined {
  if (value.listKey === 'elements') return keyAbove(parentOf(value));
  if (value.key === 'right') return keyOf(child(parentOf(value), 'left'));
  if (value.key === 'value') return keyOf(parentOf(value));
  return isFunction(value) ? keyOf(value) : undefined;
}

function servedBy(flow: Flow, { interceptor, call }: Registration): Installed['serves'] {
  const { family, serves } = interceptor;
  const owner = call && serves === 'owner' ? ownerOf(flow, call) : [];
  const passes = ({ sender }: Request): boolean => {
    if (serves === 'result') return sender?.calls.some(({ site }) => site.path === call) ?? false;
    return owner.length === 0 || (sender !== undefined && owner.includes(identity(sender)));
  };
  return (request) => request.client.family === family && passes(request);
}

/** What `client` may be, in `client.interceptors.request.use(…)`. */
function ownerOf(flow: Flow, call: NodePath): string[] {
  const list = receiverOf(call);
  const interceptors = list && isMember(list) ? child(list, 'object') : undefined;
  if (!interceptors || !isMember(interceptors)) return [];
  const client = ref(child(interceptors, 'object'));
  const sender = senderAt(flow, client);
  return sender ? [sender.value, ...flow.externals(client)].map(identity) : [];
}
