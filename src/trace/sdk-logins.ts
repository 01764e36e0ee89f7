import satisfies from 'semver/functions/satisfies.js';
import type { NodePath } from '../ast/path.js';
import { HOSTED_PAGE, USER_GRANT } from '../auth0/protocol.js';
import { PER_CALL } from '../auth0/sdk-rows.js';
import type { Layout, LoginMethod, LoginSdk, Release } from '../auth0/sdk-types.js';
import { LOGIN_SDKS, possibleReleases } from '../auth0/sdks.js';
import { inEachContext } from '../flow/contexts.js';
import type { Flow } from '../flow/flow.js';
import { holdersOf, type Reach } from '../flow/forward/uses.js';
import { callAt, calleeRef, frameOf, ref, type Call, type Ref } from '../flow/ref.js';
import { HOLE } from '../flow/values.js';
import { bindingOf } from '../flow/variables.js';
import { unique } from '../project/collections.js';
import { lazy } from '../project/memo.js';
import { scriptOf } from '../project/script.js';
import type { App, SourceFile, VersionRange } from '../project/types.js';
import { versionRange } from '../project/version-range.js';
import {
  calleeName,
  child,
  children,
  descendants,
  is,
  isCall,
  isFunction,
  isSpread,
  keyOf,
  parentOf,
  sourceOf,
} from '../syntax/nodes.js';
import { mayBeTenant } from './issuers.js';
import { callsOf, clientsOf, isPopup, layoutOption, type Login } from './logins.js';
import { callsOfMethod, libraryCallees } from './method-calls.js';
import { mayBeSdk, sdkValue, type SdkValue } from './sdk-values.js';
import { passedOptions, readOption, readSetting } from './settings.js';
import { upgradeFor } from './upgrades.js';

/** An import of something of Auth0's, or the name of a global or a provider. */
const MENTIONS_SDK =
  /(?:from|require|import)\s*\(?['"][^'"]*(?:auth0|react-native-lock|express-openid-connect|oidc-context|auth-oidc-client|expo-auth-session)|\bUserManager\b|WebAuth\b|Auth0(?:Lock|Client|Provider|Cordova|\()|auth0\.Authentication|(?:lock|auth)Provider\W{1,40}init\b|['"](?:lock|auth)Provider['"]/i;
const MAY_CREATE = /auth|init|forRoot|handleLogin|lock|client|UserManager|loadAsync/i;
const NAMES_CREATOR =
  /Provider\.|Auth0(?:Lock\w*|Client)?$|WebAuth|Authentication(?:Client)?$|Lock$|Strategy$|UserManager$|^auth$/;
const DEFINES_ROUTE = /^(?:get|post|all|use)$/;

/** The clients that the app configures, each followed by its calls that sign in. */
export function findSdkLogins(flow: Flow, mayUpgrade: boolean): Login[] {
  const clients = flow.names
    .scripts(MENTIONS_SDK)
    .filter(({ file }) => !file.text.includes(HOSTED_PAGE))
    .flatMap(({ program }) => descendants(program).filter(mayCreate))
    .flatMap((path) => clientsAt(flow, path, mayUpgrade));
  const methods = clients.flatMap(({ release }) => release?.methods ?? []);
  const reach = lazy(() => reachOfClients(flow, clients));
  const calls = unique(methods.map(({ path }) => path.replace(/.*\./, '')))
    .flatMap((name) => callsOfMethod(flow, name, reach))
    .filter((path) => libraryCallees(flow, path, reach()).some(sdkValue))
    .flatMap((path) => loginsAt(flow, path, clients));
  return clients.flatMap((client) => [client, ...callsOf(client, calls)]);
}

/** How far the clients get, with the objects among their members, such as `webAuth.popup`. */
export function reachOfClients(flow: Flow, logins: readonly Login[]): Reach {
  const clients = logins.filter(({ client }) => !client);
  const creations = clients.flatMap(({ sdk, site }) => (sdk && !sdk.handle ? site.path : []));
  const members = creations
    .flatMap((creation) => holdersOf(flow, creation))
    .filter(({ key }) => key === 'object')
    .map(parentOf)
    .filter(({ key }) => key !== 'callee' && key !== 'object');
  const reach = flow.reachOf([...creations, ...members]);
  return { ...reach, isComplete: reach.isComplete && creations.length === clients.length };
}

function calleeOf(path: NodePath): NodePath {
  return child(path, is(path, 'JSXOpeningElement') ? 'name' : 'callee');
}

function mayCreate(path: NodePath): boolean {
  if (is(path, 'JSXOpeningElement'))
    return /^[A-Z]/.test(sourceOf(calleeOf(path))) && mayBeSdk(calleeOf(path));
  if (!isCall(path) || calleeName(path) === 'URL') return false;
  // A client is made by what the file imports or has injected, never by a prop or a result.
  const root = descendants(calleeOf(path)).find((inner) =>
    is(inner, 'Identifier', 'ThisExpression'),
  );
  const isLocal =
    is(root, 'ThisExpression') || (root && bindingOf(root)?.scope.getFunctionParent());
  if (isLocal && !NAMES_CREATOR.test(sourceOf(calleeOf(path)))) return false;
  return (
    (is(path, 'NewExpression') || MAY_CREATE.test(calleeName(path) ?? '')) &&
    mayBeSdk(calleeOf(path))
  );
}

function clientsAt(flow: Flow, path: NodePath, mayUpgrade: boolean): Login[] {
  const signatures = libraryCallees(flow, path).map(({ signature }) => signature);
  const sdk = LOGIN_SDKS.find(({ create }) =>
    signatures.some((signature) => create.test(signature)),
  );
  if (!sdk) return [];
  const { args } = callAt(ref(path));
  const creator = signatures[0]?.replace(/.*\./, '');
  const { file } = scriptOf(path);
  const present = versionOf(flow.app, sdk, file);
  const lacksSilentLogin =
    present !== undefined &&
    satisfies(present.highest, '<8.10.1') &&
    mayHaveOtherAudience(flow, args[0]);
  const upgrade =
    mayUpgrade && sdk.upgrades && present
      ? upgradeFor(flow.app, sdk.upgrades, present, file, lacksSilentLogin)
      : undefined;
  const version = upgrade?.version ?? present;
  const releases = possibleReleases(
    sdk,
    version,
    (telltale) =>
      telltale === creator ||
      readOption(flow, args[0], [telltale]).isPresent ||
      (sdk.transform === 'lock-config' &&
        holdersOf(flow, path).some(
          (holder) => holder.key === 'object' && keyOf(parentOf(holder)) === telltale,
        )),
  );
  const release = releases.at(-1) ?? { versions: '*' };
  const router = release.router?.name === creator ? release.router : undefined;
  if (router && readOption(flow, args[0], [router.key]).isPresent) return [];

  const layout = layoutOf(release, release.layout ?? PER_CALL, creator, args);
  // Settings spelled on the spot are edited on the spot, whoever calls.
  const passed = passedOptions(args[layout.argument]?.path);
  return inEachContext(flow, path, passed ? [passed] : []).flatMap((site) => {
    const call = callAt(site);
    const settings = { kind: 'options', call, layout } as const;
    const redirects =
      sdk.redirects ?? (sdk.transform === 'lock-config' && !isPopup(flow, { settings }));
    const domain = domainOf(flow, sdk, call);
    if (sdk.isGeneric && !mayBeTenant(flow, domain)) return [];
    return {
      site,
      transform: sdk.transform,
      settings,
      delivery: redirects ? 'redirect' : 'none',
      domain,
      sdk,
      release,
      releases,
      version,
      upgrade,
      hasContext:
        sdk.contextOption !== undefined &&
        readOption(flow, call.args[0], [sdk.contextOption]).isPresent,
      ...(router && { router }),
    };
  });
}

function domainOf(flow: Flow, { domain, discovers }: LoginSdk, { args }: Call): Ref[] {
  const given = args[domain.argument];
  const issuers = discovers
    ? flow.externals(given, discovers).flatMap(({ calls }) => calls[0]?.args[0] ?? [])
    : [];
  return [...issuers, ...readOption(flow, given, domain.path).refs].slice(0, 1);
}

/** Such a client needs a second token, and so `checkSession`. */
function mayHaveOtherAudience(flow: Flow, options: Ref | undefined): boolean {
  const { strings, isOpen } = readOption(flow, options, ['audience']);
  return isOpen || strings.some((audience) => !/\/(?:userinfo|api\/v2\/?)$/.test(audience));
}

/** An old wrapper loads an old SDK, whatever else is installed. */
function versionOf(
  app: App,
  { package: own, wrapper }: LoginSdk,
  file: SourceFile,
): VersionRange | undefined {
  const version = app.version(own, file);
  const around = wrapper && app.version(wrapper.package, file);
  const [, major] =
    Object.entries(wrapper?.loads ?? {}).find(
      ([range]) => around && satisfies(around.highest, range),
    ) ?? [];
  const isOlder = version && major && satisfies(version.highest, `<=${major}`);
  return major && !isOlder ? versionRange(major) : version;
}

/** A login handler that is given a request and a response takes its options after them. */
function layoutOf(
  { router }: Release,
  layout: Layout,
  creator: string | undefined,
  args: readonly Ref[],
): Layout {
  return router?.factory === creator && args.length > 1 ? { ...layout, argument: 2 } : layout;
}

function loginsAt(flow: Flow, path: NodePath, clients: readonly Login[]): Login[] {
  const calleesAt = (site: Ref): SdkValue[] =>
    flow.externals(calleeRef(site)).flatMap((callee) => sdkValue(callee) ?? []);

  const deciding = callAt(ref(path))
    .args.flatMap((at) => passedOptions(at.path) ?? [])
    .filter((given) => !isFunction(given));
  return inEachContext(flow, path, deciding.slice(0, 1)).flatMap((site) => {
    const call = forwardedCall(flow, site);
    if (!call) return [];
    const logins = calleesAt(site).flatMap((callee) =>
      clientsOf(callee, clients).flatMap(
        (client) => loginOn(flow, client, callee, site, call) ?? [],
      ),
    );
    return unique(logins, ({ client }) => client);
  });
}

/** The call that gives the arguments: for `(...args) => client.login(...args)`, its caller's, if it has one. */
function forwardedCall(flow: Flow, site: Ref): Call | undefined {
  const [spread, ...others] = children(site.path, 'arguments');
  const parameter =
    spread && isSpread(spread) && others.length === 0
      ? bindingOf(child(spread, 'argument'))?.path
      : undefined;
  if (!parameter || !is(parameter, 'RestElement') || parameter.key !== 0) return callAt(site);
  const wrapper = parentOf(parameter);
  const isUnused = flow.liveUses(wrapper).every(({ kind }) => kind === 'holder');
  return isUnused ? undefined : (frameOf(wrapper, site.frame)?.call ?? callAt(site));
}

function loginOn(
  flow: Flow,
  client: Login,
  { rest }: SdkValue,
  site: Ref,
  call: Call,
): Login | undefined {
  const method = client.release?.methods?.find(({ path }) => `.${path}` === rest);
  if (!client.release || !method || !startsLogin(flow, client, call, method)) return undefined;
  const layout = layoutOf(client.release, method.layout, method.path, call.args);
  return {
    ...client,
    site,
    settings: { kind: 'options', call, layout },
    delivery: method.delivery,
    client,
    method,
  };
}

function startsLogin(
  flow: Flow,
  client: Login,
  call: Call,
  { strategy, grantOption, layout }: LoginMethod,
): boolean {
  if (strategy !== undefined) {
    return flow.strings(call.args[0]).includes(strategy) && !endsLogin(flow, client, call, layout);
  }
  if (grantOption === undefined) return true;
  const { strings } = readOption(flow, call.args[layout.argument], [grantOption]);
  return (
    strings.length === 0 || strings.some((type) => USER_GRANT.test(type) || type.includes(HOLE))
  );
}

/** The middleware that starts a login also ends it, on the route that the login comes back to. */
function endsLogin(flow: Flow, client: Login, call: Call, layout: Layout): boolean {
  const scope = readSetting(flow, { kind: 'options', call, layout }, 'scope');
  if (scope.isPresent || scope.isOpen) return false;
  const route = call.site.path.findParent((parent) => DEFINES_ROUTE.test(calleeName(parent) ?? ''));
  const callbackUrls = layoutOption(flow, client, 'callbackUrl').strings;
  const isCallback = (url: string): boolean =>
    /callback/i.test(url) || callbackUrls.some((callbackUrl) => callbackUrl.endsWith(url));
  return route !== null && flow.strings(callAt(ref(route)).args[0]).some(isCallback);
}
