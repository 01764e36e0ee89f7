import type { NodePath } from '../../../src/ast/path.js';
import { RAW_ID_TOKEN } from '../../../src/auth0/protocol.js';
import { wrapArrowBody } from '../../../src/edit/code/blocks.js';
import { addImport } from '../../../src/edit/code/imports.js';
import { insertBefore, insertStatementBefore } from '../../../src/edit/code/insert.js';
import { freeName } from '../../../src/edit/code/names.js';
import { isPure } from '../../../src/edit/code/reach.js';
import { childRef } from '../../../src/flow/ref.js';
import { bindingOf } from '../../../src/flow/variables.js';
import type { InterceptorHook } from '../../../src/http/types.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { isOnlyTested } from '../../../src/syntax/conditions.js';
import {
  calleeName,
  child,
  children,
  contains,
  enclosingFunction,
  isMember,
  keyOf,
  optionalChild,
  parentOf,
  receiverOf,
  sourceOf,
  stringOf,
} from '../../../src/syntax/nodes.js';
import { placesOn } from '../../../src/trace/routes.js';
import type { Job } from '../job.js';
import { interceptedUrl } from '../shared/hook-url.js';
import { managementTest } from '../shared/url-test.js';
import { claimsRead, claimsSource } from './claims.js';
import { silentCall } from './silent-call.js';

/*
 * An Angular interceptor cannot await, so its stream chooses the token.
 *
 *     auth.idTokenClaims$.pipe(
 *       take(1),
 *   -   switchMap((claims) => next(authorized(request, claims.__raw))),
 *   +   switchMap((claims) => (isManagementCall ? auth.getAccessTokenSilently() : of(claims?.__raw))),
 *   +   switchMap((token) => next(authorized(request, token))),
 *     )
 */

const FLATTENS = /^(?:switch|merge|concat)Map$/;

export function chooseInStream(rewrite: Rewrite, job: Job, hook: InterceptorHook): void {
  const { flow, draft } = rewrite;
  const [start, ...others] = placesOn(job.route).filter(({ starts }) =>
    starts.some(({ kind }) => kind === 'id'),
  );
  const source =
    start && others.length === 0 && isMember(start.at.path) ? claimsSource(start) : undefined;
  if (!start || !source) return tooComplex(hook.fn);
  const parameter = bindingOf(child(start.at.path, 'object'));
  const callback = parameter?.kind === 'param' ? parameter.scope.path : tooComplex(start.at.path);
  const operator = parentOf(callback);
  const pipe = parentOf(operator);
  const claims = claimsRead(rewrite, childRef(start.at, 'object'));
  const operators = children(pipe, 'arguments');
  const flatten = operators.map(calleeName).find((name) => FLATTENS.test(name ?? ''));
  const isRaw = (read: NodePath): boolean =>
    read.key === 'object' && keyOf(parentOf(read)) === RAW_ID_TOKEN;
  const service = isMember(claims) ? child(claims, 'object') : claims;
  const injection = calleeName(service) === 'inject' ? service : undefined;
  const fits =
    parameter?.constant &&
    contains(hook.fn, pipe) &&
    receiverOf(pipe) === claims &&
    operators.includes(operator) &&
    (isPure(claims) || injection !== undefined) &&
    (calleeName(operator) === 'map' || FLATTENS.test(calleeName(operator) ?? '')) &&
    !parameter.identifier.typeAnnotation &&
    parameter.referencePaths.every((read) => isRaw(read) || isOnlyTested(read));
  if (!fits || !flatten) return tooComplex(start.at.path);

  draft.once(operator, () => {
    const { name } = parameter.identifier;
    const test = managementTest(
      rewrite,
      job,
      interceptedUrl(rewrite, job, hook, undefined, pipe),
      pipe,
    );
    if (!bindingOf(pipe, 'of')) addImport(flow, draft, pipe, 'of', true, 'rxjs');
    endAfterFirst(rewrite, operators, operator);
    const silent = silentCall(rewrite, claims, source, claims).replace(sourceOf(service), () =>
      injection ? hoist(rewrite, injection, hook.fn) : sourceOf(service),
    );
    const choice = `${flatten}((${name}) => (${test} ? ${silent} : of(${name}?.${RAW_ID_TOKEN})))`;
    if (calleeName(operator) === 'map' && child(callback, 'body') === start.at.path) {
      draft.replace(operator, choice);

      return choice;
    }
    const token = freeName(callback, 'token');
    insertBefore(draft, operator, choice);
    draft.replace(parameter.path, token);
    for (const read of parameter.referencePaths)
      draft.replace(isRaw(read) ? parentOf(read) : read, token);
    return choice;
  });
}

/** `inject()` throws once the interceptor has returned, so what it gives is kept in a variable. */
function hoist({ draft }: Rewrite, injection: NodePath, fn: NodePath): string {
  const body = child(fn, 'body');
  const name = freeName(body, 'auth');
  const text = `const ${name} = ${sourceOf(injection)}`;
  const statement = injection.find((path) => path.parentPath === body);
  if (enclosingFunction(injection) !== fn) tooComplex(injection);
  if (body.isExpression()) wrapArrowBody(draft, body, { text, goesFirst: true }, true);
  else insertStatementBefore(draft, statement ?? tooComplex(injection), text);
  draft.replace(injection, name);
  return name;
}

/** The SDK gives the claims again once it has a new token, which would send the request twice. */
function endAfterFirst(
  { flow, draft }: Rewrite,
  operators: readonly NodePath[],
  operator: NodePath,
): void {
  const earlier = operators.slice(0, operators.indexOf(operator));
  if (earlier.some((one) => /^(?:take\(1\)|first\(.*)$/s.test(sourceOf(one)))) return;
  const declaration = bindingOf(child(operator, 'callee'))?.path.parentPath;
  const module =
    stringOf(declaration ? optionalChild(declaration, 'source') : undefined) ??
    tooComplex(operator);
  if (!bindingOf(operator, 'take')) addImport(flow, draft, operator, 'take', true, module);
  insertBefore(draft, operator, 'take(1)');
}
