import type { NodePath } from '@babel/traverse';
import { ENDPOINTS } from '../../auth0/endpoints.js';
import { callChain } from '../../flow/ref.js';
import { startOf } from '../../syntax/nodes.js';
import { unique } from '../../project/collections.js';
import { lineAndColumn } from '../../project/position.js';
import { scriptOf } from '../../project/script.js';
import { clientOf } from '../../trace/logins.js';
import { carries, wayOf } from '../../trace/routes.js';
import type { Case } from '../assess.js';
import { isSelected, type Caveat, type Migration } from '../migration.js';
import type { ReasonId } from '../reasons.js';
import type { Refusal } from '../refusal.js';
import type { Finding, Place, PlanOptions } from '../types.js';
import { finding } from './finding.js';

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

function traceOf({ call, logins, refusal }: Case): Place[] {
  const ways = call.deliveries
    .slice(0, 1)
    .flatMap(({ route }) =>
      wayOf(route, (['id', 'access'] as const).find((kind) => carries(route, kind)) ?? 'unknown'),
    );
  const callers = callChain(call.site.frame).map((frame) => frame.call.site.path);
  const paths = [
    ...logins.map((login) => clientOf(login).site.path),
    ...ways,
    refusal?.at,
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
  if (call.endpoint === ENDPOINTS.deleteMultifactor) return 'multifactor-scope';
  return call.endpoint === ENDPOINTS.updateUser && call.fields.isOpen
    ? 'patch-body-unseen'
    : 'id-token-replaced';
}

export function callFinding(one: Case, options: PlanOptions): Finding {
  const { call, refusal } = one;
  const reason = refusal?.reason ?? outcomeOf(one, options);
  const detail = refusal ? detailOf(refusal, call.anchor) : '';
  return finding('call', reason, placeOf(call.anchor), {
    about: call.description,
    detail,
    trace: traceOf(one),
  });
}

export function migrationFindings(migration: Migration, caveats: readonly Caveat[]): Finding[] {
  const { cases, editedLogins, needs, refusedLogins, profileEdits } = migration;
  const scopesOf = (login: (typeof editedLogins)[number]): string[] =>
    unique(
      [...needs].flatMap(([other, scopes]) => (clientOf(other) === clientOf(login) ? scopes : [])),
    );
  const links = cases.filter(
    ({ call, refusal, remedy }) =>
      call.endpoint === ENDPOINTS.linkIdentity && !refusal && remedy !== 'wrong-audience',
  );
  return [
    ...editedLogins.map((login) =>
      finding('login', 'login-updated', placeOf(login.site.path), {
        detail: `Scope: ${scopesOf(login).join(' ')}.`,
      }),
    ),
    ...[...refusedLogins].map(([{ site }, refusal]) =>
      finding('login', refusal.reason, placeOf(site.path), {
        detail: detailOf(refusal, site.path),
      }),
    ),
    ...profileEdits.map((path) => finding('other', 'profile-adapted', placeOf(path))),
    ...links.map(({ call }) => finding('other', 'link-with-conditions', placeOf(call.anchor))),
    ...caveats.map(({ reason, at }) => finding('other', reason, placeOf(at))),
  ];
}
