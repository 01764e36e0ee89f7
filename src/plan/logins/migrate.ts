import satisfies from 'semver/functions/satisfies.js';
import { FULL_SCOPE } from '../../auth0/browser-sdks.js';
import type { Flow } from '../../flow/flow.js';
import { unique } from '../../flow/syntax.js';
import { HOLE } from '../../flow/values.js';
import { effectiveSetting, isPopup, type Login } from '../../trace/logins.js';
import { readOption, readSetting } from '../../trace/settings.js';
import { Refusal } from '../refusal.js';
import type { Rewrite } from '../tokens/context.js';
import {
  audienceAt,
  audienceOf,
  takesManagementAudience,
  type AudienceOptions,
} from './audience.js';
import { wordsOf, type Change } from './changes.js';
import type { Feeding } from './feeding.js';
import { writeSettings } from './write.js';

/** The scopes that each login must ask for. */
export type Needs = ReadonlyMap<Login, readonly string[]>;

export const clientOf = (login: Login): Login => login.client ?? login;

/** Why a login cannot be given the Management audience, whatever its present one. */
export function obstacleOf(flow: Flow, login: Login): Refusal | undefined {
  const { site, sdk, release, version, method, settings } = login;
  const upgrade = `Upgrade ${sdk?.name ?? ''}${version === undefined ? '' : ` ${version.replace(/(?:\.999)+$/, '')}`} to ${sdk?.upgrade ?? 'its newest version'}.`;
  const dropsAudience =
    method?.dropsAudience !== undefined && satisfies(version ?? '999.0.0', method.dropsAudience);
  if (login.usesResourceOwner || dropsAudience)
    return new Refusal('resource-owner-endpoint', site.path);
  if (release && !release.layout) return new Refusal('sdk-too-old', site.path, upgrade);
  if (
    release?.conformanceFlag &&
    settings.kind === 'options' &&
    !login.client &&
    isPopup(flow, settings.call, release)
  ) {
    return new Refusal(
      'sdk-too-old',
      site.path,
      `In popup mode this version returns no ID token once there is an audience. ${upgrade}`,
    );
  }
  return audienceOf(flow, login) === 'several'
    ? new Refusal('several-audiences', site.path)
    : undefined;
}

export function missingScopes(flow: Flow, login: Login, scopes: readonly string[]): string[] {
  const { strings } = effectiveSetting(flow, login, 'scope');
  return scopes.filter(
    (scope) => strings.length === 0 || !strings.every((list) => wordsOf(list).includes(scope)),
  );
}

/** Whether its profiles are OIDC-shaped before any edit. */
export function isConformant(flow: Flow, login: Login): boolean {
  const { settings, release, sdk } = clientOf(login);
  const flag = release?.conformanceFlag;
  const options =
    settings.kind === 'options' ? settings.call.args[settings.layout.argument] : undefined;
  const hasFlag =
    flag !== undefined &&
    readOption(flow, options, [...(release?.layout?.audience?.slice(0, -2) ?? []), flag]).refs.some(
      (at) => flow.values(at).some((value) => value.kind === 'primitive' && value.value === true),
    );
  return sdk?.isConformant === true || hasFlag || audienceOf(flow, login) !== 'none';
}

/** Gives logins the audience, their scopes, and a response type that returns both tokens. */
export class LoginMigration {
  private readonly flow: Flow;

  constructor(
    private readonly rewrite: Rewrite,
    private readonly feeding: Feeding,
    private readonly options: AudienceOptions,
  ) {
    this.flow = rewrite.flow;
  }

  /** Migrates one client with its calls, or one hand-built login. Returns the logins that it edited. */
  migrate(client: Login, needs: Needs): Login[] {
    const { flow } = this;
    const calls = this.rewrite.survey.logins.filter((login) => login.client === client);
    const needing = [client, ...calls].filter((login) => needs.has(login));
    const scopes = unique(needing.flatMap((login) => needs.get(login) ?? []));
    const inherits = (call: Login, name: string): boolean =>
      !readSetting(flow, call.settings, name).isPresent;
    const isApart = (call: Login): boolean =>
      !needs.has(call) &&
      (this.feeding.secondary.has(call) || !takesManagementAudience(audienceOf(flow, call)));

    // A client's settings reach all of its calls, so they stay as they are if one of those must.
    const isShared =
      !client.sdk?.signsInItself &&
      calls.some(
        (call) => isApart(call) && (inherits(call, 'audience') || inherits(call, 'scope')),
      );
    const hasSettings =
      client.settings.kind !== 'options' || client.settings.layout.scope !== undefined;
    const editsClient =
      !isShared && hasSettings && takesManagementAudience(audienceOf(flow, client));
    const changing = editsClient
      ? [client, ...calls.filter((call) => !isApart(call) && !obstacleOf(flow, call))]
      : needing;

    const changes = new Map(
      changing.map((login) => [login, this.changesFor(login, scopes, editsClient, changing)]),
    );
    const alike = [...new Set([...changing, ...needs.keys()])];
    for (const [login, own] of changes) writeSettings(this.rewrite, login, own, alike);
    return changing.filter((login) => changes.get(login)?.length);
  }

  private changesFor(
    login: Login,
    scopes: readonly string[],
    editsClient: boolean,
    changing: readonly Login[],
  ): Change[] {
    const { flow } = this;
    const { settings, release, sdk, client } = login;
    const isOwn = (name: string): boolean =>
      !client || !editsClient || readSetting(flow, settings, name).isPresent;
    const changes: Change[] = [];
    if (client && readSetting(flow, settings, 'scope').isOpen)
      this.rewrite.caveat('options-may-override', login.site.path);

    const flag = release?.conformanceFlag;
    if (flag !== undefined && !client && !isConformant(flow, login))
      changes.push({ name: 'flag', key: flag });
    const calls = changing.filter((other) => other.client === login);
    const isOverridden = (name: string): boolean =>
      !sdk?.signsInItself &&
      calls.length > 0 &&
      !readSetting(flow, settings, name).isPresent &&
      calls.every((call) => readSetting(flow, call.settings, name).isPresent);
    if (isOwn('audience') && !isOverridden('audience') && audienceOf(flow, login) !== 'management')
      changes.push(this.audienceChange(login));

    const add = missingScopes(flow, login, scopes);
    const inheritsAnyway = client && editsClient && sdk?.addsScopes;
    if (isOwn('scope') && add.length > 0 && !isOverridden('scope') && !inheritsAnyway)
      changes.push({ name: 'scope', add, fallback: this.presentScope(login) });

    const responseType = this.responseTypeChange(login, isOwn('responseType'));
    return responseType ? [...changes, responseType] : changes;
  }

  private audienceChange(login: Login): Change {
    return { name: 'audience', value: (at) => audienceAt(this.rewrite, login, at, this.options) };
  }

  /** What the login asks for while it has no scope of its own. */
  private presentScope(login: Login): string {
    const { strings, isPresent } = login.client
      ? readSetting(this.flow, login.client.settings, 'scope')
      : { strings: [], isPresent: false };
    const [inherited, ...others] = strings;
    if (login.client && login.sdk?.addsScopes) return '';
    const isOwn = readSetting(this.flow, login.settings, 'scope').isPresent;
    if (isPresent && !isOwn && (others.length > 0 || inherited?.includes(HOLE)))
      throw new Refusal('options-unseen', login.site.path);
    return (
      inherited ??
      login.release?.defaultScope ??
      (login.transform === 'authorize-url' ? 'openid' : FULL_SCOPE)
    );
  }

  private responseTypeChange(login: Login, isOwn: boolean): Change | undefined {
    const { flow } = this;
    const { settings, method, transform, site } = login;
    const hasPlace =
      settings.kind === 'options'
        ? settings.layout.responseType !== undefined
        : transform === 'authorize-url';
    if (!hasPlace || method?.isGrant) return undefined;
    const types = this.feeding.responseTypes(login).map(wordsOf);
    if (login.sdk?.accessTokenMember !== undefined) {
      if (types.length === 0 || !types.every((words) => words.includes('code')))
        throw new Refusal('needs-code-flow', site.path);
      return undefined;
    }
    const isNew = audienceOf(flow, login) === 'none';
    const isCode = (words: string[]): boolean =>
      words.includes('code') && !words.includes('id_token');
    // With an audience already, `token` alone is what the app chose.
    const isEnough = (words: string[]): boolean =>
      isCode(words) || (words.includes('token') && (words.includes('id_token') || !isNew));
    if (types.some((words) => words.includes(HOLE))) {
      if (isNew && isOwn) this.rewrite.caveat('options-may-override', site.path);
      return undefined;
    }
    const hasCalls = this.rewrite.survey.logins.some(({ client }) => client === login);
    const isLeftToCalls = types.length === 0 && hasCalls && !login.sdk?.signsInItself;
    if (
      isLeftToCalls ||
      (types.length > 0 && (!isOwn || types.every(isEnough))) ||
      (types.length === 0 && !isNew)
    )
      return undefined;
    if (
      transform === 'authorize-url' &&
      !readSetting(flow, settings, 'nonce').isPresent &&
      !readSetting(flow, settings, 'nonce').isOpen
    ) {
      throw new Refusal('nonce-missing', site.path);
    }
    return {
      name: 'responseType',
      add: ['token', 'id_token'],
      fallback: types[0]?.join(' ') ?? '',
    };
  }
}
