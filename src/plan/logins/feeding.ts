import type { NodePath } from '@babel/traverse';
import { ENDPOINTS } from '../../auth0/endpoints.js';
import {
  child,
  enclosingFunction,
  isClass,
  keyOf,
  nameOf,
  parentOf,
  sourceOf,
  unique,
} from '../../flow/syntax.js';
import { scriptOf } from '../../project/script.js';
import { clientsOf, effectiveSetting, lockAuthOption, type Login } from '../../trace/logins.js';
import { sourcesOn } from '../../trace/routes.js';
import { mayBeSameRun, type SdkValue } from '../../trace/sdk-values.js';
import type { Survey } from '../../trace/survey.js';
import type { Source } from '../../trace/tokens.js';

/** `linking`, `linkAccount`, `lockLink`; not `linkedin`, `blink` or a magic link. */
const SAYS_LINK = /(?<![a-z])link(?!ed[iI]n)|(?<!magic|Magic|mail)Link(?!ed[iI]n)|LINK(?!EDIN)/;
const READS_REDIRECT = /^\.(?:parseHash|resumeAuth|on|once|addListener)\(/;

/** Tells which logins hand out a source's tokens. */
export class Feeding {
  /** The logins that only fetch the `link_with` token of a second account. */
  readonly secondary: ReadonlySet<Login>;

  constructor(private readonly survey: Survey) {
    const { calls, routes, logins } = survey;
    const linking = calls.filter(({ endpoint }) => endpoint === ENDPOINTS.linkIdentity);
    // The page that parses a redirect names its client, though not which of its calls began the login.
    const own = (sources: readonly Source[]): Login[] =>
      sources.flatMap((source) => {
        const found = this.ownLogins(source);
        return found.length === 0 && source.kind === 'sdk'
          ? clientsOf(source.value, logins)
          : found;
      });
    const primary = own(
      calls.flatMap(({ deliveries }) => deliveries).flatMap(({ route }) => sourcesOn(route)),
    );
    const linked = own(
      linking.flatMap(({ linkWith }) => linkWith).flatMap((at) => sourcesOn(routes.of(at), 'id')),
    );
    const named = linking.length > 0 ? logins.filter((login) => this.isNamedForLinking(login)) : [];
    const marked = [...linked, ...named].filter(
      (login) => !primary.some((other) => other === login || other.client === login),
    );
    this.secondary = new Set(
      logins.filter(
        (login) => marked.includes(login) || (login.client && marked.includes(login.client)),
      ),
    );
  }

  loginsOf(source: Source): Login[] {
    const own = this.ownLogins(source);
    const { logins } = this.survey;
    switch (source.kind) {
      case 'placeholder':
        return logins.filter(
          (login) => scriptOf(login.site.path) === scriptOf(source.literal) && this.signsIn(login),
        );
      case 'fragment':
        return this.redirects(false);
      case 'grant': {
        if (source.grant.login) return own;
        const earlier = logins.filter(
          (login) => login.transform === 'token-endpoint' && this.signsIn(login),
        );
        return source.grant.isRefresh
          ? [...this.redirects(true), ...earlier]
          : this.redirects(true);
      }
      case 'sdk':
        return unique([...own, ...this.sdkLogins(source.value, own)]);
    }
  }

  /** The logins whose own result the source is. */
  private ownLogins(source: Source): Login[] {
    const { logins } = this.survey;
    if (source.kind === 'grant') return source.grant.login ? [source.grant.login] : [];
    if (source.kind !== 'sdk') return [];
    const { call } = source.value;
    const clients = clientsOf(source.value, logins);
    const direct = logins.filter(
      ({ client, delivery, site }) =>
        client &&
        clients.includes(client) &&
        delivery === 'direct' &&
        call &&
        mayBeSameRun(call.site, site),
    );
    return direct.length > 0 ? direct : clients.filter(({ sdk }) => sdk?.signsInItself);
  }

  private sdkLogins(value: SdkValue, own: readonly Login[]): Login[] {
    const clients = clientsOf(value, this.survey.logins);
    const callsOf = (delivery?: Login['delivery']): Login[] =>
      this.survey.logins.filter(
        (login) =>
          login.client &&
          clients.includes(login.client) &&
          login.delivery === (delivery ?? login.delivery) &&
          !this.secondary.has(login),
      );
    if (own.some(({ client }) => client)) return [];
    const isPopup = own.length > 0 && own.every(({ delivery }) => delivery !== 'redirect');
    if (isPopup) return callsOf('none');
    const isCallbackPage = READS_REDIRECT.test(value.rest) || value.sdk.name === 'passport-auth0';
    const found = isCallbackPage
      ? [...callsOf('redirect'), ...this.redirects(value.sdk.name === 'passport-auth0')]
      : callsOf();
    return found.length > 0 || own.length > 0 ? found : clients;
  }

  /** Whichever login redirects to the app, the page that it lands on reads its result. */
  private redirects(withCode: boolean): Login[] {
    return this.survey.logins.filter((login) => {
      const isShown =
        login.client !== undefined ||
        !login.sdk ||
        this.survey.logins.some(({ client }) => client === login) ||
        this.survey.logins.length === 1;
      const types = this.responseTypes(login);
      const fits =
        types.length === 0 ||
        types.some((type) => (withCode ? /\bcode\b/ : /token|\u{FFFC}/u).test(type));
      return login.delivery === 'redirect' && isShown && fits && !this.secondary.has(login);
    });
  }

  responseTypes(login: Login): readonly string[] {
    const { flow } = this.survey;
    const { strings } = effectiveSetting(flow, login, 'responseType');
    const { settings, release } = login.client ?? login;
    if (strings.length > 0 || !release || settings.kind !== 'options') return strings;
    if (login.transform !== 'lock-config')
      return login.sdk?.name === 'passport-auth0' ? ['code'] : [];
    return [
      lockAuthOption(flow, settings.call, release, 'redirectUrl').isPresent ? 'code' : 'token',
    ];
  }

  /** Whether it is a login in its own right, rather than a client whose calls are. */
  signsIn(login: Login): boolean {
    const hasCalls = this.survey.logins.some(({ client }) => client === login);
    const isClient = login.sdk !== undefined && !login.client;
    const standsAlone =
      login.sdk?.signsInItself === true ||
      (!hasCalls && login.release?.layout?.scope !== undefined);
    return !this.secondary.has(login) && (!isClient || standsAlone);
  }

  /** After a redirect, only names and the `state` tell the linking login from the first one. */
  private isNamedForLinking(login: Login): boolean {
    const { flow } = this.survey;
    const states = ['state', 'appState']
      .map((name) => effectiveSetting(flow, login, name))
      .flatMap(({ strings, refs }) => [...strings, ...refs.map(({ path }) => sourceOf(path))]);
    const sites = [login.site.path, ...(login.site.frame ? [login.site.frame.call.site.path] : [])];
    const names = sites
      .flatMap((site) => [site, enclosingFunction(site), site.findParent(isClass)])
      .flatMap((path) => (path ? nameGivenTo(path) : []));
    return [...states, ...names].some((text) => SAYS_LINK.test(text));
  }
}

function nameGivenTo(path: NodePath): string {
  const parent = parentOf(path);
  const target =
    path.key === 'init'
      ? child(parent, 'id')
      : path.key === 'right'
        ? child(parent, 'left')
        : parent;
  return (
    nameOf(child(path, 'id')) ??
    (path.isMethod() ? keyOf(path) : undefined) ??
    nameOf(target) ??
    (path.key === 'value' || path.key === 'right' ? keyOf(target) : undefined) ??
    ''
  );
}
