import { ENDPOINTS } from '../../auth0/endpoints.js';
import { isTenantDomain } from '../../auth0/protocol.js';
import type { Arrival } from '../../auth0/sdk-types.js';
import { HOLE } from '../../flow/values.js';
import { unique } from '../../project/collections.js';
import { definitionsBehind } from '../../project/http-variables.js';
import { scriptOf } from '../../project/script.js';
import { sourceOf } from '../../syntax/nodes.js';
import type { Grant } from '../../trace/grants.js';
import {
  callsOf,
  clientOf,
  clientsOf,
  effectiveSetting,
  layoutOption,
  type Login,
} from '../../trace/logins.js';
import { sourcesOn } from '../../trace/routes.js';
import { mayBeSameRun, type SdkValue } from '../../trace/sdk-values.js';
import type { Survey } from '../../trace/survey.js';
import type { Source } from '../../trace/tokens.js';
import { hostOf, urlsOf } from '../../trace/urls.js';
import { isNamedForLinking } from './linking.js';
import { isNeverLoaded } from './unloaded.js';

const SHOWS_LOCK = /^(?![ \t]*\/\/).*lock\w*\.show\b/im;
const READS_REDIRECT = /^\.(?:parseHash|resumeAuth|on|once|addListener)\(/;

/** Tells which logins hand out a source's tokens. */
export class LoginsBySource {
  /** The logins that only fetch the `link_with` token of a second account. */
  readonly secondary: ReadonlySet<Login>;
  /** The logins that would redirect, but that nothing loads. Empty if that is true of them all. */
  readonly unloaded: readonly Login[];
  private readonly logins: readonly Login[];

  constructor(private readonly survey: Survey) {
    this.logins = survey.logins;
    const redirecting = this.logins.filter((login) => login.delivery === 'redirect');
    const unloaded =
      redirecting.length > 1
        ? redirecting.filter((login) => isNeverLoaded(survey.flow.app, login, this.logins))
        : [];
    this.unloaded = unloaded.length < redirecting.length ? unloaded : [];
    this.secondary = new Set(this.findSecondary());
  }

  loginsOf(source: Source): Login[] {
    switch (source.kind) {
      case 'placeholder': {
        const { file } = scriptOf(source.literal);
        const behind = definitionsBehind(this.survey.flow.app, file, sourceOf(source.literal));
        const files = [file, ...behind.map((definition) => definition.file)];
        return this.logins.filter(
          (login) => files.includes(scriptOf(login.site.path).file) && this.signsIn(login),
        );
      }
      case 'fragment':
        return this.redirectsWith('token');
      case 'grant':
        return this.loginsBehind(source.grant);
      case 'sdk':
        return unique(this.sdkLogins(source.value));
    }
  }

  isFedBy(source: Source, logins: readonly Login[]): boolean {
    return this.loginsOf(source).some((login) => logins.includes(login));
  }

  /** Whether it is a login in its own right, rather than a client whose calls are. */
  signsIn(login: Login): boolean {
    if (this.secondary.has(login)) return false;
    if (!login.sdk || login.client || login.sdk.signsInItself) return true;
    return !this.hasCalls(login) && login.release?.layout?.scope !== undefined;
  }

  /** What a login asks for, the SDK's default included. */
  responseTypes(login: Login): readonly string[] {
    const { flow } = this.survey;
    const { strings } = effectiveSetting(flow, login, 'responseType');
    const usual = login.release?.defaultResponseType;
    if (strings.length > 0 || usual === undefined) return strings;
    return [layoutOption(flow, clientOf(login), 'callbackUrl').isPresent ? 'code' : usual];
  }

  private hasCalls(client: Login): boolean {
    return callsOf(client, this.logins).length > 0;
  }

  private loginsBehind({ kind, login }: Grant): Login[] {
    const grants = (delivery: Arrival): Login[] =>
      this.logins.filter(
        (one) =>
          one.transform === 'token-endpoint' && one.delivery === delivery && this.signsIn(one),
      );
    switch (kind) {
      case 'code':
        return this.redirectsWith('code');
      case 'device':
        return grants('device');
      case 'secondFactor':
        return grants('direct');
      case 'refresh':
        return [...this.redirectsWith('code'), ...grants('direct'), ...grants('device')];
      default:
        return login ? [login] : [];
    }
  }

  private sdkLogins(value: SdkValue): Login[] {
    const own = this.ownLogins(value);
    if (own.some(({ client }) => client)) return own;
    const clients = clientsOf(value, this.logins);
    const calls = clients
      .flatMap((client) => callsOf(client, this.logins))
      .filter((call) => !this.secondary.has(call));
    const delivering = (wanted: Arrival): Login[] =>
      calls.filter(({ delivery }) => delivery === wanted);
    if (own.length > 0 && own.every(({ delivery }) => delivery !== 'redirect')) {
      return [...own, ...delivering('none')];
    }
    const exchangesCode = value.sdk.exchangesCode?.test(value.rest) ?? false;
    const others =
      exchangesCode || READS_REDIRECT.test(value.rest)
        ? [
            ...delivering('redirect'),
            ...this.redirectsWith(exchangesCode ? 'code' : 'token').filter(
              (login) => !this.isOnOtherTenant(login, clients),
            ),
          ]
        : calls;
    return own.length + others.length > 0 ? [...own, ...others] : clients;
  }

  /** A client rejects a result that another tenant issued. */
  private isOnOtherTenant(login: Login, clients: readonly Login[]): boolean {
    const [own = [], ...others] = [login, ...clients].map(({ domain }) =>
      urlsOf(this.survey.flow, domain).map(hostOf),
    );
    const areSpelled = [own, ...others].every(
      (hosts) => hosts.length > 0 && hosts.every(isTenantDomain),
    );
    return areSpelled && others.length > 0 && !others.flat().some((host) => own.includes(host));
  }

  /** The logins whose own result a value is. */
  private ownLogins(value: SdkValue): Login[] {
    const { call } = value;
    const clients = clientsOf(value, this.logins);
    const direct = clients
      .flatMap((client) => callsOf(client, this.logins))
      .filter(
        ({ delivery, site }) => delivery === 'direct' && call && mayBeSameRun(call.site, site),
      );
    return direct.length > 0 ? direct : clients.filter(({ sdk }) => sdk?.signsInItself);
  }

  /** Whichever login redirects to the app, the page that it lands on reads its result. */
  private redirectsWith(result: 'code' | 'token'): Login[] {
    const gives = (type: string): boolean => type.includes(result) || type.includes(HOLE);
    return this.logins.filter((login) => {
      if (login.delivery !== 'redirect' || this.secondary.has(login) || !this.mayStart(login))
        return false;
      const types = this.responseTypes(login);
      return types.length === 0 || types.some(gives);
    });
  }

  /** A Lock that no code is seen to show may be shown from markup, or only read results. */
  private mayStart(login: Login): boolean {
    if (this.unloaded.includes(login)) return false;
    if (!login.sdk || login.client || this.hasCalls(login)) return true;
    const isOnlyWayIn = this.logins.every(
      (other) => other === login || other.delivery !== 'redirect',
    );
    return isOnlyWayIn || this.survey.flow.app.search(SHOWS_LOCK).length > 0;
  }

  private findSecondary(): Login[] {
    const { flow, calls, routes } = this.survey;
    const links = calls.filter(({ endpoint }) => endpoint === ENDPOINTS.linkIdentity);
    if (links.length === 0) return [];
    const primary = calls
      .flatMap(({ deliveries }) => deliveries)
      .flatMap(({ route }) => sourcesOn(route))
      .flatMap((source) => this.nearestLogins(source));
    const linked = links
      .flatMap(({ linkWith }) => linkWith)
      .flatMap((token) => sourcesOn(routes.of(token), 'id'))
      .flatMap((source) => this.nearestLogins(source));
    const named = this.logins.filter((login) => isNamedForLinking(flow, login));
    const marked = [...linked, ...named].filter(
      (login) => !primary.some((other) => other === login || other.client === login),
    );
    return this.logins.filter(
      (login) => marked.includes(login) || marked.includes(clientOf(login)),
    );
  }

  /** The page that parses a redirect names its client, though not which of its calls began the login. */
  private nearestLogins(source: Source): Login[] {
    if (source.kind === 'grant') return source.grant.login ? [source.grant.login] : [];
    if (source.kind !== 'sdk') return [];
    const own = this.ownLogins(source.value);
    return own.length > 0 ? own : clientsOf(source.value, this.logins);
  }
}
