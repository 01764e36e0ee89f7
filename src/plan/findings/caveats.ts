import type { NodePath } from '../../ast/path.js';
import {
  BASE64_DECODER,
  EXPIRY_CHECKS,
  ID_TOKEN_MEMBERS,
  JWT_DECODER,
  LEGACY_ENDPOINT,
} from '../../auth0/protocol.js';
import { MAY_DECODE, MENTIONS_ID_TOKEN } from '../../auth0/signs.js';
import { callsNamed } from '../../flow/calls.js';
import type { Flow } from '../../flow/flow.js';
import { joinReaches, type Reach } from '../../flow/forward/uses.js';
import { calleeRef, ref, type Call, type Ref } from '../../flow/ref.js';
import { isExternal, OVER_BUDGET, type External, type Value } from '../../flow/values.js';
import { bindingOf, writesOf } from '../../flow/variables.js';
import { unique } from '../../project/collections.js';
import { scriptOf } from '../../project/script.js';
import {
  calleeName,
  child,
  isMember,
  isTarget,
  keyOf,
  parentOf,
  sourceOf,
} from '../../syntax/nodes.js';
import { delegationCalls } from '../../trace/delegation.js';
import { expiryReads } from '../../trace/expiry-reads.js';
import { routesWithinBudget } from '../../trace/limited-routes.js';
import { clientOf, effectiveSetting, hasFlag, inherits, type Login } from '../../trace/logins.js';
import { ResultUses } from '../../trace/result-uses.js';
import { isLost, placesOn, sourcesOn, type Route } from '../../trace/routes.js';
import { sdkValue } from '../../trace/sdk-values.js';
import type { Survey } from '../../trace/survey.js';
import { findTokenSinks } from '../../trace/token-sinks.js';
import { writesUnderUnseenKeys } from '../../trace/unseen-clients.js';
import { urlsOf } from '../../trace/urls.js';
import { audienceOf } from '../logins/audience.js';
import type { LoginsBySource } from '../logins/by-source.js';
import { isConformant, presentScopes } from '../logins/inspect.js';
import type { Caveat, Migration } from '../migration.js';
import type { ReasonId } from '../reasons.js';
import { longDelays } from './expiry.js';

/** The whole fragment, or all of web storage. */
const HOLDS_EVERY_TOKEN = /\blocation\.hash\b|(?:stringify\(|\.\.\.)[\w.]*Storage\s*[,)}]/;
/** A browser sends no fragment to the host of the page that it goes to. */
const OWN_PAGE = /^(?:[\w.]+\()?(?:['"`](?:\/(?!\/)|#)|(?:window\.)?location\.)[^,]*$/;

const mayBeExternal = (value: Value): boolean => isExternal(value) || value === OVER_BUDGET;

/** By its own name, or by that of the property which a pattern takes it from. */
const namesAccessToken = (path: NodePath): boolean =>
  /access_?token\W*$/i.test(sourceOf(path)) ||
  (path.key === 'value' && /^access_?token$/i.test(keyOf(parentOf(path)) ?? '') && isTarget(path));

/** What the edited logins do to the rest of the app that no edit can settle. */
export function findCaveats(
  survey: Survey,
  bySource: LoginsBySource,
  { editedLogins, changedLogins }: Migration,
): Caveat[] {
  if (editedLogins.length === 0) return [];
  const effects = new SideEffects(survey, bySource, changedLogins);
  const unedited = survey.logins.filter(
    (login) => !editedLogins.some((one) => (one.client ?? one) === (login.client ?? login)),
  );
  const places: [ReasonId, NodePath[]][] = [
    ['access-token-sent-elsewhere', effects.leaks()],
    ['result-changes', effects.testsOfResults()],
    ['web-credentials', effects.webCredentials()],
    ['delegation', effects.legacyRequests()],
    ['implicit-refresh-token', effects.implicitRefreshes()],
    ['session-outlives-token', effects.expiryChecks()],
    ['refresh-token-doubt', effects.refreshingLogins()],
    ['sdk-unsupported', effects.unsupportedClients()],
    [
      'login-unseen',
      [...survey.unseenClientCalls(), ...writesUnderUnseenKeys(survey.flow, unedited)],
    ],
  ];
  return places.flatMap(([reason, paths]) => paths.map((at) => ({ reason, at })));
}

class SideEffects {
  private readonly flow: Flow;
  /** The logins that move to the OIDC-conformant pipeline. */
  private readonly becomingConformant: readonly Login[];
  /** The logins whose access tokens did not open the Management API before. */
  private readonly widened: readonly Login[];

  constructor(
    private readonly survey: Survey,
    private readonly bySource: LoginsBySource,
    private readonly changed: readonly Login[],
  ) {
    this.flow = survey.flow;
    this.becomingConformant = changed.filter((login) => !isConformant(this.flow, login));
    this.widened = changed.filter((login) => audienceOf(this.flow, login) !== 'management');
  }

  leaks(): NodePath[] {
    if (this.widened.length === 0) return [];
    const isOutOfSight = !this.survey.reachOfResults('accessToken').isComplete;
    const mayBeLostToken = (route: Route): boolean =>
      isOutOfSight &&
      placesOn(route).some(({ at, starts }) => starts.some(isLost) && namesAccessToken(at.path));
    const sinks = findTokenSinks(this.survey);
    const ofToken = sinks.filter(({ routes }) =>
      routes.some((route) => this.isFedBy(route, 'access', this.widened) || mayBeLostToken(route)),
    );
    const results = new ResultUses(this.flow, this.widened.map(clientOf), this.sessions());
    const places = sinks.map(({ at }) => at);
    return unique([
      ...ofToken.map(({ at }) => at),
      ...results.sendsOut(places),
      ...places.filter(
        (at) => HOLDS_EVERY_TOKEN.test(sourceOf(at)) && !OWN_PAGE.test(sourceOf(at)),
      ),
    ]);
  }

  testsOfResults(): NodePath[] {
    const clients = unique(this.changed.map(clientOf));
    const gaveNoAccessToken = (client: Login): boolean =>
      this.survey.logins
        .filter((login) => clientOf(login) === client && this.bySource.signsIn(login))
        .every(
          (login) =>
            !login.method?.isGrant && this.bySource.responseTypes(login).join() === 'id_token',
        );
    return [
      ...new ResultUses(this.flow, clients).scopeComparisons(),
      ...new ResultUses(this.flow, clients.filter(gaveNoAccessToken)).accessTokenTests(),
    ];
  }

  webCredentials(): NodePath[] {
    const { flow } = this;
    const isNative = this.widened.some(({ sdk }) => sdk?.name === 'react-native-auth0');
    if (!isNative || flow.app.search('"react-native-web"', ['json']).length === 0) return [];
    return callsNamed(flow, 'getCredentials')
      .filter((call) => call.args.length < 3 && this.calleesOf(call).some(sdkValue))
      .map(({ site }) => site.path);
  }

  legacyRequests(): NodePath[] {
    if (this.becomingConformant.length === 0) return [];
    const { flow } = this;
    const byHand = this.survey.others
      .map(({ request }) => request)
      .filter(
        ({ isElsewhere, url }) =>
          !isElsewhere && urlsOf(flow, url).some((text) => LEGACY_ENDPOINT.test(text)),
      );
    return [...delegationCalls(flow), ...byHand.map(({ site }) => site.path)];
  }

  implicitRefreshes(): NodePath[] {
    const isImplicit = (login: Login): boolean =>
      !login.method?.isGrant &&
      this.bySource.responseTypes(login).some((type) => type.includes('token'));
    // `device` names a legacy refresh token, and is invalid once there is an audience.
    const asksForRefresh = (login: Login): boolean =>
      presentScopes(this.flow, login).includes('offline_access') ||
      effectiveSetting(this.flow, login, 'device').isPresent;
    const asking = this.becomingConformant
      .filter((login) => this.bySource.signsIn(login) && isImplicit(login))
      .filter(asksForRefresh);
    // A call that only follows its client has nothing of its own to remove.
    const isOwn = (login: Login): boolean =>
      !asking.some((client) => client === login.client) ||
      !['scope', 'device'].every((name) => inherits(this.flow, login, name));
    return asking.filter(isOwn).map(({ site }) => site.path);
  }

  expiryChecks(): NodePath[] {
    const { flow } = this;
    const renewsItself = this.widened.every(({ sdk }) => sdk?.addsScopes);
    if (renewsItself) return [];
    // Given no token, or a key's name, a library reads the ID token from storage.
    const checksIdToken = ({ site, args: [token] }: Call): boolean =>
      (token !== undefined && this.isIdToken(token)) ||
      (/token|auth/i.test(calleeName(site.path) ?? '') &&
        (!token || flow.strings(token).length > 0));
    const byLibrary = callsNamed(flow, ...EXPIRY_CHECKS)
      .filter(({ site }) => flow.tryValues(calleeRef(site)).some(mayBeExternal))
      .filter((call) => checksIdToken(call) && this.calleesOf(call).length > 0)
      .map(({ site }) => site.path);
    const byHand = (this.mayOpenIdToken() ? expiryReads(flow) : []).filter((read) => {
      const object = isMember(read) ? child(read, 'object') : parentOf(read);
      return flow
        .tryValues(ref(object))
        .some((value) => isExternal(value) && this.isIdTokenPayload(value));
    });
    return [...byLibrary, ...byHand, ...longDelays(flow, this.widened.map(clientOf))];
  }

  /** The implicit flow has a finding of its own. */
  refreshingLogins(): NodePath[] {
    return this.widened
      .filter(
        (login) =>
          hasFlag(this.flow, login, 'useRefreshTokens') &&
          !hasFlag(this.flow, login, 'useRefreshTokensFallback'),
      )
      .map(({ site }) => site.path);
  }

  unsupportedClients(): NodePath[] {
    return this.changed
      .filter(({ release }) => release?.isUnsupported)
      .map((login) => clientOf(login).site.path);
  }

  /** The variables that a call's ID token is read from, where an SDK's function gives the session with no client. */
  private sessions(): NodePath[] {
    return this.survey.calls
      .flatMap(({ deliveries }) => deliveries.flatMap(({ route }) => placesOn(route)))
      .filter((place) => place.from.length === 0 && this.isFedBy(place, 'id', this.widened))
      .flatMap(({ at: { path } }) => (isMember(path) && bindingOf(child(path, 'object'))) || [])
      .flatMap((binding) => writesOf(binding));
  }

  private isIdTokenPayload({ signature, calls }: External): boolean {
    if (signature.endsWith('.idTokenPayload')) return true;
    // A token that is cut up by hand cannot be traced, so its file must be one that the ID token gets to.
    if (BASE64_DECODER.test(signature))
      return calls.some(({ site }) => this.mayHaveIdToken(site.path));
    const token = JWT_DECODER.test(signature) ? calls.at(-1)?.args[0] : undefined;
    return token !== undefined && this.isIdToken(token);
  }

  /** Whether any code may get at an ID token's claims. If not, no `exp` of the app is one. */
  private mayOpenIdToken(): boolean {
    const { app } = this.flow;
    const { files, isComplete } = this.reachOfIdToken();
    return (
      !isComplete ||
      app.search('idTokenPayload').length > 0 ||
      [...files, ...app.search(MENTIONS_ID_TOKEN)].some(({ text }) => MAY_DECODE.test(text))
    );
  }

  private mayHaveIdToken(path: NodePath): boolean {
    const { file } = scriptOf(path);
    const { files, isComplete } = this.reachOfIdToken();
    const mayGetIt = !isComplete || this.flow.names.isAtCore(file);
    return files.has(file) || (mayGetIt && MENTIONS_ID_TOKEN.test(file.text));
  }

  private reachOfIdToken(): Reach {
    return joinReaches(Object.keys(ID_TOKEN_MEMBERS).map(this.survey.reachOfResults));
  }

  private isIdToken(token: Ref): boolean {
    const routes = routesWithinBudget(this.survey, 'idToken', token);
    return routes.some((route) => this.isFedBy(route, 'id', this.changed));
  }

  private isFedBy(route: Route, kind: 'id' | 'access', logins: readonly Login[]): boolean {
    return sourcesOn(route, kind).some((source) => this.bySource.isFedBy(source, logins));
  }

  private calleesOf({ site }: Call): External[] {
    return this.flow.externals(calleeRef(site));
  }
}
