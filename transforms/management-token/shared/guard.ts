import type { NodePath } from '../../../src/ast/path.js';
import { codeOf, enclosed, standsAlone, type Code } from '../../../src/edit/code/print.js';
import { ref } from '../../../src/flow/ref.js';
import { bindingOf, writesOf } from '../../../src/flow/variables.js';
import type { InterceptorHook } from '../../../src/http/types.js';
import { Refusal, tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { isOnlyTested } from '../../../src/syntax/conditions.js';
import {
  child,
  children,
  contains,
  descendants,
  enclosingFunction,
  is,
  isClass,
  isMember,
  isMerge,
  isTarget,
  keyOf,
  nameOf,
  parentOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import type { Route } from '../../../src/trace/routes.js';
import { callbackHookOf, onlyOrigin, tokenOperand, type Job } from '../job.js';
import { holderOf } from '../readers.js';
import { interceptedUrl, tokenGetterUrl, type Forwarded } from './hook-url.js';
import { helperUrl, managementTest } from './url-test.js';

/** A place where the token is chosen, and the request's URL as code there can name it. */
interface Choice {
  readonly path: NodePath;
  readonly url: Code;
}

/** Makes a shared header choose its token by the request's URL. */
export function guardByUrl(rewrite: Rewrite, job: Job, tokenAt: (path: NodePath) => string): void {
  const { draft } = rewrite;
  const { path, url } = choiceOf(rewrite, job);
  draft.once(`guard ${ref(path).id}`, () => {
    const test = managementTest(rewrite, job, url, path);
    const choice = `${test} ? ${tokenAt(path)} : ${enclosed(codeOf(path))}`;
    draft.replace(path, standsAlone(path) ? choice : `(${choice})`);
    return choice;
  });
}

function choiceOf(rewrite: Rewrite, job: Job): Choice {
  const { route, owner } = job;
  const hook = job.hook ?? callbackHookOf(job);
  const end = tokenOperand(route).at.path;
  if (hook?.kind === 'interceptor') return interceptedChoice(rewrite, job, hook);
  if (hook?.kind === 'token-getter') return { path: end, url: tokenGetterUrl(rewrite, hook, end) };
  if (hook) return tooComplex(end);
  const helper = enclosingFunction(owner.call.site.path);
  const path = (helper && lastPlaceIn(helper, route)) ?? end;
  if (!servesOnlyRequest(owner.call.site.path, path)) throw new Refusal('route-shared', path);
  return { path, url: helperUrl(rewrite, owner.call.request, path) };
}

/** A test on one request's URL says nothing of a second request that gets the same headers. */
function servesOnlyRequest(site: NodePath, place: NodePath): boolean {
  const name = contains(site, place) ? undefined : holderOf(place);
  if (name && is(name, 'ThisExpression')) return isFieldOfOneMethod(name, site);
  const binding = name && bindingOf(name);
  if (!binding || binding.kind === 'param') return true;
  return binding.referencePaths.every(
    (read) =>
      contains(site, read) ||
      read.key === 'object' ||
      (read.key === 0 && isMerge(parentOf(read))) ||
      isOnlyTested(read) ||
      (holderOf(read) !== undefined &&
        (bindingOf(holderOf(read) ?? read) === binding || servesOnlyRequest(site, read))),
  );
}

/** A field outlives the request, and another method may send it on as it was left. */
function isFieldOfOneMethod(self: NodePath, site: NodePath): boolean {
  const field = sourceOf(parentOf(self));
  const owner = self.findParent((path) => isClass(path) || is(path, 'ObjectExpression', 'Program'));
  return descendants(owner ?? self)
    .filter((path) => isMember(path) && !isTarget(path) && sourceOf(path) === field)
    .every(
      (read) =>
        contains(site, read) ||
        (read.key === 'object' && enclosingFunction(read) === enclosingFunction(site)),
    );
}

function interceptedChoice(rewrite: Rewrite, job: Job, hook: InterceptorHook): Choice {
  const own = lastPlaceIn(hook.fn, job.route);
  const path = own ?? tokenOperand(job.route).at.path;
  const request = own ? undefined : forwardedRequest(job, hook);
  return { path, url: interceptedUrl(rewrite, job, hook, request, path) };
}

/** The last expression in a function that holds the token, which it may hand to another. */
function lastPlaceIn(fn: NodePath, route: Route): NodePath | undefined {
  const seen = new Set<Route>();
  for (let place = tokenOperand(route); !seen.has(place);) {
    seen.add(place);
    const { path } = place.at;
    if (contains(fn, path) && !isTarget(path)) return path;
    const earlier = onlyOrigin(place);
    if (!earlier || earlier.via === 'storage' || earlier.via === 'property') return undefined;
    place = earlier.route;
  }
  return undefined;
}

/** What the function that sets the header calls the request, if the interceptor hands it over. */
function forwardedRequest({ token }: Job, { fn, interceptor }: InterceptorHook): Forwarded {
  const parameter = children(fn, 'params')[interceptor.parameters.length - 1];
  const { frame } = token;
  for (const [index, { path }] of (frame?.call.args ?? []).entries()) {
    const binding = bindingOf(isMember(path) ? child(path, 'object') : path);
    const name = frame && nameOf(children(frame.fn, 'params')[index]);
    if (!binding?.constant || binding.path !== parameter || name === undefined) continue;
    const isPicked = is(parameter, 'ObjectPattern');
    if (!isPicked && !isMember(path)) return { name, isMember: false };
    const [target] = writesOf(binding);
    const keyed = isMember(path)
      ? !isPicked && path
      : target && parentOf(parentOf(target)) === parameter && parentOf(target);
    if (keyed && interceptor.requestIn !== undefined && keyOf(keyed) === interceptor.requestIn)
      return { name, isMember: true };
  }
  throw new Refusal('route-shared', token.path);
}
