import type { NodePath } from '../ast/path.js';
import type { Flow } from '../flow/flow.js';
import { withoutAnnotation } from '../flow/models/angular.js';
import { childRefs, ref } from '../flow/ref.js';
import { HOLE, isText, render } from '../flow/values.js';
import { isSince } from '../flow/versions.js';
import { enclosingFunction, is, isFunction, optionalChild, parentOf } from '../syntax/nodes.js';
import { hostOf, urlsOf } from '../trace/urls.js';
import { ALLOWED_HOSTS_KEYS, TOKEN_LIBRARIES, type TokenLibrary } from './hooks.js';
import type { Installed, Request, TokenGetterHook } from './types.js';

/** What the `tokenGetter` of angular-jwt or @auth0/angular-jwt returns. */
export function findTokenGetters(flow: Flow): Installed[] {
  const library = TOKEN_LIBRARIES.find(({ mention }) => flow.app.search(mention).length > 0);
  if (!library) return [];
  const allowed = allowedHosts(flow);
  const serves = (request: Request): boolean =>
    request.client.family === library.family && mayGoTo(flow, request, allowed);

  return valuesOfOption(flow, 'tokenGetter').flatMap((getter) => {
    const passed = requestParameter(flow, library, getter);
    return flow.results(withoutAnnotation(ref(getter))).map(({ from }): Installed => {
      const fn = enclosingFunction(from.path) ?? getter;
      const hook = { kind: 'token-getter', fn, library, ...passed } as const;
      return { token: from, hook, serves, yields: library.yields };
    });
  });
}

/** Whatever the app assigns to a member of this name, or defines one as. */
function valuesOfOption(flow: Flow, key: string): NodePath[] {
  const assigned = flow.names
    .find('write', key)
    .flatMap((target) => optionalChild(parentOf(target), 'right') ?? []);
  const defined = flow.names
    .find('definition', key)
    .flatMap((member) => (isFunction(member) ? member : (optionalChild(member, 'value') ?? [])));
  return [...assigned, ...defined];
}

function requestParameter(
  flow: Flow,
  library: TokenLibrary,
  getter: NodePath,
): Pick<TokenGetterHook, 'parameter' | 'needsVersionOf'> {
  const { name, injects, passesRequestSince, newerOptions } = library;
  const isInstalled = isSince(flow.app, name, passesRequestSince, getter);
  // With no version in sight, an option that only the newer ones have tells them apart.
  const isNew = isInstalled ?? (flow.app.search(newerOptions).length > 0 || undefined);
  if (isNew === undefined) return { parameter: undefined, needsVersionOf: name };
  if (injects) return { parameter: isNew ? 'options' : 'config' };
  return { parameter: isNew ? 'request' : undefined };
}

/** The hosts that get the token beside the app's own, if all of them are spelled out. */
function allowedHosts(flow: Flow): string[] | undefined {
  const lists = ALLOWED_HOSTS_KEYS.flatMap((key) => valuesOfOption(flow, key));
  if (lists.length === 0 || !lists.every((list) => is(list, 'ArrayExpression'))) return undefined;
  const values = lists
    .flatMap((list) => childRefs(ref(list), 'elements'))
    .flatMap((element) => flow.values(element));
  const hosts = values.map((value) => (isText(value) ? render(value).toLowerCase() : HOLE));
  return hosts.some((host) => host.includes(HOLE)) ? undefined : hosts;
}

/** A request that is not Auth0's may be for the app's own host, whose name no code shows. */
function mayGoTo(flow: Flow, request: Request, allowed: readonly string[] | undefined): boolean {
  if (!allowed || request.isElsewhere) return true;
  return urlsOf(flow, request.url)
    .map(hostOf)
    .some((host) => host === '' || host.includes(HOLE) || allowed.includes(host.toLowerCase()));
}
