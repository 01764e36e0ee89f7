import type { NodePath } from '../../../src/ast/path.js';
import { freeName } from '../../../src/edit/code/names.js';
import { moved } from '../../../src/edit/code/reach.js';
import { childRef } from '../../../src/flow/ref.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import {
  calleeName,
  child,
  descendants,
  isCall,
  contains,
  enclosingFunction,
  isMember,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { clientsOf } from '../../../src/trace/logins.js';
import { placesOn, type Route } from '../../../src/trace/routes.js';
import { tokenOperand, type Job } from '../job.js';
import { delayedFrom } from '../second/delayed-code.js';
import { postpone } from '../second/postpone.js';
import { importFromRxjs } from '../second/wrappers.js';
import { holdsBareToken } from '../shared/token-at.js';
import { claimsRead, claimsSource, type SdkSource } from './claims.js';

/*
 * Where Angular's code cannot await, the request's own stream starts with the token.
 *
 *   - this.http.get(url, { headers: { Authorization: `Bearer ${this.idToken}` } })
 *   + this.auth.getAccessTokenSilently().pipe(switchMap((accessToken) => {
 *   +   return this.http.get(url, { headers: { Authorization: `Bearer ${accessToken}` } });
 *   + }))
 */

const TAKES_FIRST = /\b(?:take\(1\)|first\(|firstValueFrom\()/;
const FORBIDS_UNUSED = /"noUnused(?:Locals|Parameters)"\s*:\s*true/;

/** `place` serves this call alone. */
export function startWithToken(rewrite: Rewrite, { owner: { call } }: Job, place: Route): void {
  const { flow, draft, survey } = rewrite;
  const site = call.site.path;
  const { path } = tokenOperand(place).at;
  const starts = placesOn(place).filter((one) => one.starts.some(({ kind }) => kind === 'id'));
  const [start] = starts;
  const source =
    start && starts.length === 1 && isMember(start.at.path) ? claimsSource(start) : undefined;
  // After a second account's login, the SDK would give that account's token.
  const isLinking = survey.calls.some(({ linkWith }) => linkWith.length > 0);
  if (!start || !source || isLinking || call.request?.client.result !== 'observable')
    return tooComplex(path);
  const claims = claimsRead(rewrite, childRef(start.at, 'object'));
  const stream = claims.getStatementParent() ?? claims;
  // The SDK gives the claims again once it has a new token, which would send the request twice.
  const isRepeated =
    contains(stream, site) && !TAKES_FIRST.test(sourceOf(stream)) && !onlyLoads(site);
  const mayLeaveUnused = flow.app.search(FORBIDS_UNUSED, ['json']).length > 0;
  if (!isMember(claims) || isRepeated || mayLeaveUnused || !holdsBareToken(tokenOperand(place)))
    tooComplex(path);
  const token = freeName(enclosingFunction(site) ?? site, 'accessToken');
  const silent = silentStream(rewrite, child(claims, 'object'), source, site);
  importFromRxjs(rewrite, 'switchMap', 'rxjs/operators', site);
  postpone(
    draft,
    delayedFrom(path, site),
    { head: `${silent}.pipe(switchMap(`, tail: '))' },
    token,
  );
  draft.replace(path, token);
}

function silentStream(
  rewrite: Rewrite,
  service: NodePath,
  source: SdkSource,
  at: NodePath,
): string {
  const { flow, draft, survey } = rewrite;
  const method =
    clientsOf(source.value, survey.logins)[0]?.release?.silentMethod ?? tooComplex(service);
  return `${moved(flow, draft, service, at).code}.${method}(${rewrite.silentOptions(source, at)})`;
}

/** Whether a request is a `GET`, and all that its callback does. */
function onlyLoads(site: NodePath): boolean {
  const callback = enclosingFunction(site) ?? site;
  return (
    calleeName(site) === 'get' &&
    descendants(callback)
      .filter(isCall)
      .every((call) => contains(call, site) || contains(site, call))
  );
}
