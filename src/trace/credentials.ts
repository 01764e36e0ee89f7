import type { NodePath } from '@babel/traverse';
import { AUTHORIZATION, INTERCEPTORS, type Interceptor } from '../auth0/http-clients.js';
import type { Flow } from '../flow/flow.js';
import { withoutAnnotation } from '../flow/models/angular.js';
import { callAt, ref, type Ref } from '../flow/ref.js';
import {
  calleeName,
  child,
  children,
  contains,
  is,
  isCall,
  isFunction,
  keyOf,
  nameOf,
  parentOf,
  receiverOf,
  sourceOf,
  unique,
} from '../flow/syntax.js';
import { external, identity, type External } from '../flow/values.js';
import { authHttpCredentials, type AuthHttpSetup } from './auth-http.js';
import { headerWrites, optionTokens } from './headers.js';
import { assignedDefaults, instanceOptions, type Request } from './requests.js';

/** How a token gets onto a request that does not show it. */
export type Hook =
  | { readonly kind: 'defaults' }
  | {
      readonly kind: 'interceptor';
      readonly fn: NodePath;
      readonly request: Interceptor['request'];
    }
  /** The `tokenGetter` of angular-jwt or @auth0/angular-jwt. */
  | { readonly kind: 'token-getter'; readonly fn: NodePath; readonly parameter: string | undefined }
  | { readonly kind: 'auth-http'; readonly setup: AuthHttpSetup };

export interface Credential {
  /** The token, or the header's value around it. */
  readonly token: Ref;
  readonly hook?: Hook;
}

interface Installed extends Credential {
  readonly family: Interceptor['family'];
  /** The instances that it is installed on; none when it serves the whole family. */
  readonly senders: readonly string[];
}

/** Finds what authorises each request: its own header, the client's defaults, or an interceptor. */
export class Credentials {
  private readonly installed: Installed[];

  constructor(private readonly flow: Flow) {
    const headers = flow.names
      .scripts(/authorization/i)
      .flatMap((script) => headerWrites(flow, script));
    this.installed = [
      ...headers.flatMap((value) => intercepted(flow, value)),
      ...tokenGetters(flow),
    ];
  }

  of(request: Request): Credential[] {
    const { client, sender, tokens } = request;
    if (client.family === 'auth-http') return authHttpCredentials(this.flow, request);
    const installed = this.installed.filter(
      ({ family, senders }) =>
        family === client.family &&
        (senders.length === 0 || (sender && senders.includes(identity(sender)))),
    );
    // An interceptor runs last and wins, unless it looks whether the header is there already.
    const overriding = installed.filter(
      ({ hook }) => hook?.kind === 'interceptor' && !yieldsToHeader(hook.fn),
    );
    if (tokens.length > 0) return [...tokens.map((token) => ({ token })), ...overriding];
    const defaults = overriding.length > 0 ? [] : this.defaults(request);
    return [
      ...installed,
      ...defaults.map((token): Credential => ({ token, hook: { kind: 'defaults' } })),
    ];
  }

  private defaults({ client, sender, site }: Request): Ref[] {
    const { flow } = this;
    if (client.family === 'jquery') {
      return flow.names
        .find('call', 'ajaxSetup')
        .flatMap((path) => callAt(ref(path)).args.slice(0, 1))
        .flatMap((options) => flow.propertyRefs(options, 'headers'))
        .flatMap((headers) => AUTHORIZATION.flatMap((name) => flow.propertyRefs(headers, name)));
    }
    const owners: External[] =
      client.family === 'angularjs'
        ? [external('@$http'), external('@$httpProvider')]
        : sender
          ? [sender]
          : [];
    const assignedTo = (owner: External): Ref[] =>
      [['common'], []].flatMap((group) =>
        AUTHORIZATION.flatMap((name) =>
          assignedDefaults(flow, owner, ['headers', ...group, name], site),
        ),
      );
    const own = [
      ...owners.flatMap(assignedTo),
      ...instanceOptions(sender).flatMap((options) => optionTokens(flow, options)),
    ];
    const isInstance = sender && client.family === 'axios' && sender.accesses.length > 0;
    return unique(
      own.length === 0 && isInstance ? assignedTo(external(sender.root)) : own,
      ({ id }) => id,
    );
  }
}

function yieldsToHeader(fn: NodePath): boolean {
  return /![\w$.?]*headers\??(?:\.authorization|\[['"]authorization|\.has\()/i.test(sourceOf(fn));
}

function intercepted(flow: Flow, value: NodePath): Installed[] {
  for (let fn = value.getFunctionParent(); fn; fn = fn.getFunctionParent()) {
    for (const holder of holdersOfFunction(flow, fn)) {
      const registration = holder.findParent(isCall) ?? undefined;
      const interceptor =
        INTERCEPTORS.find((row) => matches(row, holder, registration)) ?? functionalInterceptor(fn);
      if (!interceptor) continue;
      const hook: Hook = { kind: 'interceptor', fn, request: interceptor.request };
      return [
        {
          token: ref(value),
          hook,
          family: interceptor.family,
          senders: sendersOf(flow, interceptor, registration),
        },
      ];
    }
  }
  return [];
}

function holdersOfFunction(flow: Flow, fn: NodePath): NodePath[] {
  const isNamed = is(fn, 'FunctionDeclaration') || fn.key === 'init';
  const isInterceptorApp =
    isNamed &&
    flow.app.search(/interceptors|ajaxSe(?:tup|nd)|ajaxPrefilter|beforeRequest/).length > 0;
  return isInterceptorApp
    ? flow.uses(fn).flatMap((use) => (use.kind === 'holder' ? use.path : []))
    : [fn];
}

function matches(
  { key, registeredBy }: Interceptor,
  holder: NodePath,
  registration: NodePath | undefined,
): boolean {
  const member = holder.listKey === 'elements' ? parentOf(holder) : holder;
  const target = member.key === 'right' ? child(parentOf(member), 'left') : undefined;
  const holderKey = keyOf(member.key === 'value' ? parentOf(member) : (target ?? member));
  if (key === undefined ? holder.listKey !== 'arguments' : holderKey !== key) return false;
  return (
    !registeredBy ||
    (registration !== undefined && registeredBy.test(sourceOf(child(registration, 'callee'))))
  );
}

/** Angular's `(request, next) => next(request.clone(…))`. */
function functionalInterceptor(fn: NodePath): Interceptor | undefined {
  const isShaped = nameOf(children(fn, 'params')[1]) === 'next' && sourceOf(fn).includes('.clone(');
  return isShaped ? INTERCEPTORS.find(({ family }) => family === 'angular') : undefined;
}

function sendersOf(
  flow: Flow,
  { family }: Interceptor,
  registration: NodePath | undefined,
): string[] {
  if (!registration || (family !== 'axios' && family !== 'hooks')) return [];
  const chain = receiverOf(registration);
  const sender =
    family === 'axios' && chain ? child(child(chain, 'object'), 'object') : registration;
  return sender.node ? flow.externals(ref(sender)).map(identity) : [];
}

function tokenGetters(flow: Flow): Installed[] {
  const given = [
    ...flow.names.find('write', 'tokenGetter').map((target) => child(parentOf(target), 'right')),
    ...flow.names
      .find('definition', 'tokenGetter')
      .map((member) => (isFunction(member) ? member : child(member, 'value'))),
  ].filter(({ node }) => node);
  const isInstalled = (name: string): boolean =>
    given.length > 0 && flow.app.search(name).length > 0;
  const isAngularJs =
    isInstalled('jwtInterceptor') &&
    flow.names.find('call', 'push').some((push) => sourceOf(push).includes('jwtInterceptor'));
  if (!isAngularJs && !isInstalled('@auth0/angular-jwt')) return [];
  return given.flatMap((getter) => {
    // angular-jwt injects the request under a name that changed with the way to configure it.
    const isConfigured = getter.findParent(
      (path) =>
        calleeName(path) === 'config' &&
        /jwtOptionsProvider/.test(sourceOf(child(path, 'callee'))) &&
        contains(path, getter),
    );
    const parameter = isAngularJs ? (isConfigured ? 'options' : 'config') : undefined;
    return flow.values(withoutAnnotation(ref(getter))).flatMap((fn) =>
      flow.returns(fn).map(({ from }): Installed => ({
        token: from,
        hook: { kind: 'token-getter', fn: from.path.getFunctionParent() ?? getter, parameter },
        family: isAngularJs ? 'angularjs' : 'angular',
        senders: [],
      })),
    );
  });
}
