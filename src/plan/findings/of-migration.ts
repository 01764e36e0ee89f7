import type { NodePath } from '../../ast/path.js';
import { ENDPOINTS } from '../../auth0/endpoints.js';
import { isTenantDomain } from '../../auth0/protocol.js';
import { callChain } from '../../flow/ref.js';
import { unique } from '../../project/collections.js';
import { lineAndColumn } from '../../project/position.js';
import { scriptOf } from '../../project/script.js';
import type { App } from '../../project/types.js';
import { startOf } from '../../syntax/nodes.js';
import { clientOf, type Login } from '../../trace/logins.js';
import { carries, wayOf } from '../../trace/routes.js';
import { hostOf, urlsOf } from '../../trace/urls.js';
import type { Case } from '../assess.js';
import type { Drafted } from '../drafting.js';
import { isConformant } from '../logins/inspect.js';
import { describeUpgrade, upgradedClients } from '../logins/upgrade.js';
import { isActive, isSelected, type Migration } from '../migration.js';
import type { ReasonId } from '../reasons.js';
import type { Refusal } from '../refusal.js';
import type { Finding, Place, PlanOptions, Subject } from '../types.js';
import { findCaveats } from './caveats.js';
import { onlyServes } from './expiry.js';
import { finding, type Particulars } from './finding.js';
import { backEndFindings, loginsInMarkup } from './of-text.js';
import { stepsOf } from './steps.js';

export function placeOf(path: NodePath): Place & { column: number } {
  const { file } = scriptOf(path);
  return { file: file.name, ...lineAndColumn(file, startOf(path)) };
}

/** The refusal's own sentence, and where its cause is if that is not where the finding is. */
function detailOf({ at, detail }: Refusal, here: NodePath): string {
  const [cause, own] = [placeOf(at ?? here), placeOf(here)];
  const isElsewhere = cause.file !== own.file || cause.line !== own.line;
  return (isElsewhere ? `See ${cause.file}:${cause.line}. ` : '') + detail;
}

function traceOf({ call, logins, obstacles }: Case): Place[] {
  const ways = call.deliveries
    .slice(0, 1)
    .flatMap(({ route }) =>
      wayOf(route, (['id', 'access'] as const).find((kind) => carries(route, kind)) ?? 'unknown'),
    );
  const callers = callChain(call.site.frame).map((frame) => frame.call.site.path);
  const paths = [
    ...logins.map((login) => clientOf(login).site.path),
    ...ways,
    obstacles[0]?.at,
    call.client?.creation.site.path,
    call.url,
    ...callers.reverse(),
    call.anchor,
    call.site.path,
  ];
  const places = paths
    .flatMap((path) => (path ? placeOf(path) : []))
    .map(({ file, line }) => ({ file, line }));
  return unique(places.reverse(), ({ file, line }) => `${file}:${line}`).reverse();
}

function outcomeOf({ call, remedy, logins }: Case, options: PlanOptions): ReasonId {
  if (remedy === 'wrong-audience') return 'access-token-wrong-audience';
  const editsLogins = logins.every(({ transform }) => isSelected(options, transform));
  if (remedy === 'complete') return editsLogins ? 'migration-completed' : 'transform-not-selected';
  if (!isSelected(options, 'management-token')) return 'transform-not-selected';
  if (remedy === 'second-token') return 'second-token';
  if (!editsLogins || logins.length === 0) return 'login-left';
  if (call.deliveries.some(({ route }) => carries(route, 'unknown'))) return 'route-partly-unseen';
  if (call.endpoint === ENDPOINTS.deleteMultifactor) return 'multifactor-scope';
  return call.endpoint === ENDPOINTS.updateUser && call.fields.isOpen
    ? 'patch-body-unseen'
    : 'id-token-replaced';
}

/** One finding, led by the first obstacle. */
function refusal(
  subject: Subject,
  here: NodePath,
  [first, ...rest]: readonly Refusal[],
  particulars: Particulars = {},
): Finding | undefined {
  if (!first) return undefined;
  const told = rest.map((obstacle) => {
    const { reason, message, file, line } = finding(
      subject,
      obstacle.reason,
      placeOf(obstacle.at ?? here),
      {
        detail: detailOf(obstacle, here),
      },
    );
    return { reason, message, file, line };
  });
  const detail = detailOf(first, here);
  const leading = finding(subject, first.reason, placeOf(here), { ...particulars, detail });
  const otherObstacles = unique(told, ({ message }) => message).filter(
    ({ message }) => !leading.message.endsWith(message),
  );
  return { ...leading, ...(otherObstacles.length > 0 && { otherObstacles }) };
}

function callFinding(one: Case, migration: Migration): Finding {
  const { anchor, description, deliveries } = one.call;
  const particulars = { about: description, trace: traceOf(one) };
  const found =
    one.failure && one.obstacles.length === 0
      ? finding('call', 'access-token-refused', placeOf(anchor), {
          ...particulars,
          detail: one.failure,
        })
      : (refusal('call', anchor, one.obstacles, particulars) ??
        finding('call', outcomeOf(one, migration.options), placeOf(anchor), particulars));
  return {
    ...withTenant(found, migration, [...one.logins, one.call]),
    steps: stepsOf(
      deliveries.map(({ route }) => route),
      one.logins,
      anchor,
    ),
  };
}

/** Puts the tenant's domain into a finding's advice, where the user or the code gives it. */
function withTenant(
  found: Finding,
  { survey, options }: Migration,
  users: readonly Pick<Login, 'domain'>[],
): Finding {
  const tenant =
    options.tenantDomain ??
    users.flatMap(({ domain }) => urlsOf(survey.flow, domain).map(hostOf)).find(isTenantDomain);
  const filled = <Told extends { message: string }>(told: Told): Told => ({
    ...told,
    message: told.message.replaceAll('TENANT_DOMAIN', tenant ?? 'TENANT_DOMAIN'),
  });
  return filled({
    ...found,
    ...(found.otherObstacles && { otherObstacles: found.otherObstacles.map(filled) }),
  });
}

function loginFindings(migration: Migration): Finding[] {
  const { bySource, editedLogins, changing, needs, refusedLogins } = migration;
  const passedOver =
    editedLogins.length > 0 ? bySource.unloaded.filter((one) => !changing.includes(one)) : [];
  const scopesOf = (login: Login): string[] =>
    unique(
      [...needs].flatMap(([other, scopes]) => (clientOf(other) === clientOf(login) ? scopes : [])),
    );
  return [
    ...editedLogins.map((login) =>
      finding('login', 'login-updated', placeOf(login.site.path), {
        detail: `Scope: ${scopesOf(login).join(' ')}.`,
      }),
    ),
    ...passedOver.map(({ site }) => finding('login', 'login-not-loaded', placeOf(site.path))),
    ...[...refusedLogins].flatMap(([login, obstacles]) => {
      const found = refusal('login', login.site.path, obstacles);
      return found ? withTenant(found, migration, [login]) : [];
    }),
  ];
}

/** An app that knows of Auth0 but signs nobody in is there to check tokens. */
function mayBeBackEnd(app: App): boolean {
  const knowsAuth0 = app.search(/auth0/i, ['script', 'foreign']).length > 0;
  return knowsAuth0 && app.search(/WebAuth|Auth0Lock|lockProvider/).length === 0;
}

/** Says what became of each call and login. `apps` are all those of the run. */
export function findingsOf({ migration, caveats }: Drafted, apps: readonly App[]): Finding[] {
  const { survey, bySource, cases, editedLogins } = migration;
  const { app } = survey.flow;
  const becomesConformant = editedLogins.some((login) => !isConformant(survey.flow, login));
  const backEnds = becomesConformant ? unique([app, ...apps.filter(mayBeBackEnd)]) : [];
  const links = cases.filter(
    (one) => one.call.endpoint === ENDPOINTS.linkIdentity && isActive(one),
  );
  const adapted = caveats.filter(({ reason }) => reason === 'session-adapted').map(({ at }) => at);
  const unsettled = findCaveats(survey, bySource, migration).filter(
    ({ reason, at }) =>
      reason !== 'session-outlives-token' || !onlyServes(survey.flow, adapted, at),
  );
  const findings = [
    ...cases.map((one) => callFinding(one, migration)),
    ...[...survey.strayUrls.map(placeOf), ...survey.straySettings.map(({ place }) => place)].map(
      (place) => finding('call', 'request-not-understood', place),
    ),
    ...loginFindings(migration),
    ...upgradedClients(migration).flatMap((client) =>
      client.upgrade
        ? finding('login', 'sdk-upgraded', placeOf(client.site.path), {
            detail: describeUpgrade(survey.flow, client, client.upgrade),
          })
        : [],
    ),
    ...links.map(({ call }) => finding('other', 'link-with-conditions', placeOf(call.anchor))),
    ...[...caveats, ...unsettled].map(({ reason, at }) => finding('other', reason, placeOf(at))),
    ...backEnds.flatMap(backEndFindings),
    ...(editedLogins.length > 0 ? loginsInMarkup(app) : []),
  ];
  return unique(
    findings,
    ({ file, line, column, message }) => `${file}:${line}:${column} ${message}`,
  );
}
