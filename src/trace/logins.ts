import type {
  Arrival,
  Layout,
  LoginMethod,
  LoginSdk,
  LoginTransform,
  Release,
  Router,
} from '../auth0/sdk-types.js';
import type { Flow } from '../flow/flow.js';
import type { Ref } from '../flow/ref.js';
import type { VersionRange } from '../project/types.js';
import { mayBeSameRun, type SdkValue } from './sdk-values.js';
import { ABSENT, readOption, readSetting, type Setting, type Settings } from './settings.js';
import type { PlannedUpgrade } from './upgrades.js';

/** An SDK's configured client, one call of a client that signs in, or a hand-built request. */
export interface Login {
  readonly site: Ref;
  readonly transform: LoginTransform;
  readonly settings: Settings;
  readonly delivery: Arrival;
  /** Expressions that, joined, start with the domain or with a URL on it. */
  readonly domain: readonly Ref[];
  readonly sdk?: LoginSdk;
  /** The releases that it may be, and the newest of them, by which its settings are read. */
  readonly releases?: readonly Release[];
  readonly release?: Release;
  readonly version?: VersionRange | undefined;
  /** Where the version is one that the migration upgrades to. */
  readonly upgrade?: PlannedUpgrade | undefined;
  /** For a call of a client: the client, whose settings it inherits, and the method. */
  readonly client?: Login;
  readonly method?: LoginMethod;
  /** It goes to `/oauth/ro`, which knows no audience. */
  readonly usesResourceOwner?: boolean;
  /** It is set apart from the client that a framework hands out by default. */
  readonly hasContext?: boolean;
  /** It is the default login of this router, which has no options until it is given a handler. */
  readonly router?: Router;
}

export const clientOf = (login: Login): Login => login.client ?? login;

export function callsOf(client: Login, logins: readonly Login[]): Login[] {
  return logins.filter((login) => login.client === client);
}

/** The configured clients that a value reached from a client may belong to. */
export function clientsOf(
  { sdk, creation, hasContext = false }: SdkValue,
  logins: readonly Login[],
): Login[] {
  return logins
    .filter(
      (login) => !login.client && login.sdk === sdk && (login.hasContext ?? false) === hasContext,
    )
    .filter(({ site }) => !creation || mayBeSameRun(creation.site, site));
}

/** A setting as it takes effect: a call's own replaces its client's, and both the environment's. */
export function effectiveSetting(flow: Flow, login: Login, name: string): Setting {
  const own = readSetting(flow, login.settings, name);
  if (!login.client)
    return own.isPresent ? own : { ...own, strings: fromEnvironment(flow, login, name) };
  if (inherits(flow, login, name)) return effectiveSetting(flow, login.client, name);
  if (name !== 'scope' || !login.sdk?.addsScopes) return own;
  const inherited = effectiveSetting(flow, login.client, name).strings;
  return { ...own, strings: own.strings.map((scope) => [...inherited, scope].join(' ')) };
}

/** Whether a call takes a setting from its client. */
export function inherits(flow: Flow, { client, settings, method }: Login, name: string): boolean {
  const group = { scope: method?.hidesScope, audience: method?.hidesAudience }[name];
  const isHidden = optionAt(flow, settings, group).isPresent;
  return client !== undefined && !isHidden && !readSetting(flow, settings, name).isPresent;
}

/** The values that the app's `.env` files give a setting which the SDK reads from there. */
export function fromEnvironment(flow: Flow, { sdk }: Login, name: string): string[] {
  const variable = sdk?.variables?.[name];
  return variable === undefined ? [] : flow.app.environment(variable).filter(Boolean);
}

/** One of the options that a login's layout locates. */
export function layoutOption(
  flow: Flow,
  { settings }: Pick<Login, 'settings'>,
  name: Exclude<keyof Layout, 'argument'>,
): Setting {
  return optionAt(flow, settings, settings.kind === 'options' ? settings.layout[name] : undefined);
}

export function isPopup(flow: Flow, login: Pick<Login, 'settings'>): boolean {
  return mayBe(flow, layoutOption(flow, login, 'redirect'), false);
}

export function hasFlag(flow: Flow, { settings }: Login, name: string): boolean {
  const options =
    settings.kind === 'options' ? settings.call.args[settings.layout.argument] : undefined;
  return (
    options !== undefined &&
    flow
      .resolve(flow.property(options, name))
      .some((value) => value.kind === 'primitive' && value.value === true)
  );
}

function optionAt(flow: Flow, settings: Settings, path: readonly string[] | undefined): Setting {
  if (settings.kind !== 'options' || !path) return ABSENT;
  return readOption(flow, settings.call.args[settings.layout.argument], path);
}

function mayBe(flow: Flow, { refs }: Setting, wanted: boolean): boolean {
  return refs
    .flatMap((at) => flow.values(at))
    .some((value) => value.kind === 'primitive' && value.value === wanted);
}
