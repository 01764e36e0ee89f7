import type { NodePath } from '@babel/traverse';
import type {
  Delivery,
  LoginMethod,
  LoginSdk,
  LoginTransform,
  Release,
} from '../auth0/sdk-types.js';
import { LOGIN_SDKS, releaseOf } from '../auth0/sdks.js';
import { inEachContext } from '../flow/contexts.js';
import type { Flow } from '../flow/flow.js';
import { callAt, childRef, ref, type Call, type Ref } from '../flow/ref.js';
import {
  calleeName,
  child,
  descendants,
  is,
  isCall,
  isFunction,
  sourceOf,
  unique,
} from '../flow/syntax.js';
import type { External } from '../flow/values.js';
import { scriptOf } from '../project/script.js';
import { mayBeSameRun, mayBeSdk, sdkValue, type SdkValue } from './sdk-values.js';
import { ABSENT, readOption, readSetting, type Setting, type Settings } from './settings.js';

/** An SDK's configured client, one call of a client that signs in, or a hand-built request. */
export interface Login {
  readonly site: Ref;
  readonly transform: LoginTransform;
  readonly settings: Settings;
  readonly delivery: Delivery;
  /** Expressions that, joined, start with the domain or with a URL on it. */
  readonly domain: readonly Ref[];
  readonly sdk?: LoginSdk;
  readonly release?: Release;
  readonly version?: string | undefined;
  /** For a call of a client: the client, whose settings it inherits, and the method. */
  readonly client?: Login;
  readonly method?: LoginMethod;
  /** It goes to `/oauth/ro`, which knows no audience. */
  readonly usesResourceOwner?: boolean;
}

const MENTIONS_SDK = /auth0|WebAuth|lockProvider|authProvider|express-openid-connect/i;
const CREATORS = /auth|init|forRoot|handleLogin|lock|client/i;

/** A setting as it takes effect: a call's own replaces its client's. */
export function effectiveSetting(flow: Flow, login: Login, name: string): Setting {
  const own = readSetting(flow, login.settings, name);
  const inherited = login.client ? readSetting(flow, login.client.settings, name) : ABSENT;
  if (name === 'scope' && login.sdk?.addsScopes && own.isPresent) {
    const strings = own.strings.map((scope) => [...inherited.strings, scope].join(' '));
    return { ...own, strings };
  }
  return own.isPresent
    ? own
    : { ...inherited, isOpen: inherited.isOpen || (!login.client && own.isOpen) };
}

/** The clients that the app configures, each followed by its calls that sign in. */
export function findSdkLogins(flow: Flow): Login[] {
  const clients = flow.names
    .scripts(MENTIONS_SDK)
    .flatMap(({ program }) => descendants(program).filter(mayCreate))
    .flatMap((path) => clientsAt(flow, path));
  const names = unique(
    clients
      .flatMap(({ release }) => release?.methods ?? [])
      .map(({ path }) => path.replace(/.*\./, '')),
  );
  const calls = names
    .flatMap((name) => flow.names.find('call', name))
    .flatMap((path) => loginsAt(flow, path, clients));
  return clients.flatMap((client) => [client, ...calls.filter((call) => call.client === client)]);
}

function mayCreate(path: NodePath): boolean {
  if (is(path, 'JSXOpeningElement'))
    return mayBeSdk(child(path, 'name')) && /^[A-Z]/.test(sourceOf(child(path, 'name')));
  return (
    isCall(path) &&
    mayBeSdk(child(path, 'callee')) &&
    (is(path, 'NewExpression') || CREATORS.test(calleeName(path) ?? ''))
  );
}

function clientsAt(flow: Flow, path: NodePath): Login[] {
  const callees = flow.externals(
    childRef(ref(path), is(path, 'JSXOpeningElement') ? 'name' : 'callee'),
  );
  const sdk = LOGIN_SDKS.find(({ create }) =>
    callees.some(({ signature }) => create.test(signature)),
  );
  if (!sdk) return [];
  const version = flow.app.version(sdk.package, scriptOf(path).file)?.highest;
  const release = releaseOf(sdk, version);
  const written = release.layout ?? { argument: 0 };
  // nextjs-auth0's `handleLogin` takes its options last, after the request and the response if any.
  const { args } = callAt(ref(path));
  const layout =
    calleeName(path) === 'handleLogin' && args.length > 1 ? { ...written, argument: 2 } : written;
  const options = args.slice(layout.argument, layout.argument + 1).map((at) => at.path);
  // Options spelled on the spot are edited on the spot, whoever calls.
  const deciding = options.filter((given) => !is(given, 'ObjectExpression', 'JSXOpeningElement'));
  return inEachContext(flow, path, deciding).map((site) => {
    const call = callAt(site);
    const delivery =
      sdk.transform === 'lock-config' && !isPopup(flow, call, release) ? 'redirect' : 'none';
    const domain = domainOf(flow, call.args[sdk.domain.argument], sdk.domain.path);
    return {
      site,
      transform: sdk.transform,
      settings: { kind: 'options', call, layout },
      delivery,
      domain,
      sdk,
      release,
      version,
    };
  });
}

function domainOf(flow: Flow, options: Ref | undefined, path: readonly string[]): Ref[] {
  return readOption(flow, options, path).refs.slice(0, 1);
}

/** An option of Lock's `auth` object. */
export function lockAuthOption(
  flow: Flow,
  { args }: Call,
  { layout }: Release,
  key: string,
): Setting {
  return layout?.audience
    ? readOption(flow, args[layout.argument], [...layout.audience.slice(0, -1), key])
    : ABSENT;
}

export function isPopup(flow: Flow, call: Call, release: Release): boolean {
  return lockAuthOption(flow, call, release, 'redirect').refs.some((at) =>
    flow.values(at).some((value) => value.kind === 'primitive' && value.value === false),
  );
}

/** The configured clients that a value reached from a client may belong to. */
export function clientsOf({ sdk, creation }: SdkValue, logins: readonly Login[]): Login[] {
  return logins.filter(
    (login) =>
      !login.client && login.sdk === sdk && (!creation || mayBeSameRun(creation.site, login.site)),
  );
}

function loginsAt(flow: Flow, path: NodePath, clients: readonly Login[]): Login[] {
  const callees = (site: Ref): External[] => flow.externals(childRef(site, 'callee'));
  if (!callees(ref(path)).some(sdkValue)) return [];
  const inputs = callAt(ref(path))
    .args.map((at) => at.path)
    .filter((given) => !isFunction(given) && !is(given, 'ObjectExpression'));
  return inEachContext(flow, path, inputs.slice(0, 1)).flatMap((site) => {
    const logins = callees(site).flatMap((callee) => {
      const value = sdkValue(callee);
      return (value ? clientsOf(value, clients) : []).flatMap((client): Login[] => {
        const method = client.release?.methods?.find((row) => `.${row.path}` === value?.rest);
        const call = callAt(site);
        if (!method || !startsLogin(flow, call, method)) return [];
        return [
          {
            ...client,
            site,
            settings: { kind: 'options', call, layout: method.layout },
            delivery: method.delivery,
            client,
            method,
          },
        ];
      });
    });
    return unique(logins, ({ client }) => client);
  });
}

/** Passport's `authenticate` serves other strategies too, and also ends the login on the callback route. */
function startsLogin(flow: Flow, { site, args }: Call, { path }: LoginMethod): boolean {
  if (path !== 'authenticate') return true;
  const route = site.path.findParent((parent) =>
    /^(?:get|post|all|use)$/.test(calleeName(parent) ?? ''),
  );
  const isCallback =
    route && flow.strings(callAt(ref(route)).args[0]).some((url) => /callback/i.test(url));
  return flow.strings(args[0]).includes('auth0') && !isCallback;
}
