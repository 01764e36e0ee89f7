import lessThan from 'semver/functions/lt.js';
import type { NodePath } from '../../../src/ast/path.js';
import { addImport } from '../../../src/edit/code/imports.js';
import { meansTheSameAt } from '../../../src/edit/code/reach.js';
import { holdersOf } from '../../../src/flow/forward/uses.js';
import { ref } from '../../../src/flow/ref.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { chainedCalls } from '../../../src/http/call-request.js';
import type { Request } from '../../../src/http/types.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { scriptOf } from '../../../src/project/script.js';
import { calleeName, child, parentOf, receiverOf, sourceOf } from '../../../src/syntax/nodes.js';
import { inject } from '../shared/injection.js';
import { addTokenHelper, CALLBACK_HELPER, deferredHelper, tokenCall } from './helpers.js';
import { thenWrapper, type Wrapper } from './postpone.js';
import type { SecondToken } from './token.js';

/** Methods of a jqXHR, or of an old `$http`'s result, that a promise chained to it lacks. */
const REQUEST_METHODS = /^(?:abort|success|error|complete|statusCode)$/;

const FIRST_RXJS_WITH_OPERATORS = '6.0.0';

/** A request that is to wait for the second token, which it needs from `first` on. */
export interface Waiting {
  readonly request: Request;
  readonly first: NodePath;
  readonly second: SecondToken;
  /** Turns the promise of the second token into that of the token to send. */
  readonly choose?: (promise: string, at: NodePath) => string;
}

/** For a request whose result nothing uses. */
export function callbackWrapper(rewrite: Rewrite, second: SecondToken, site: NodePath): Wrapper {
  const { name, args } = addTokenHelper(rewrite, second, CALLBACK_HELPER, site);
  return { head: `${name}(${args.join(', ')}, `, tail: ')' };
}

/** Starts at `start`, and gives the same kind of result as the request at `site` does. */
export function resultWrapper(
  rewrite: Rewrite,
  { request, second, choose }: Waiting,
  site: NodePath,
  start: NodePath,
): Wrapper {
  const { returnsPromise, result } = request.client;
  if (returnsPromise) {
    const promise = tokenCall(rewrite, second, site);
    return thenWrapper(choose ? choose(promise, start) : promise);
  }
  if (!result || choose || needsRequestItself(rewrite, site)) return tooComplex(site);
  const library = receiverOf(request.site.path) ?? child(request.site.path, 'callee');
  if (result === 'deferred') return deferredWrapper(rewrite, second, site, library);
  if (site !== request.site.path) return tooComplex(site);
  return result === '$q'
    ? digestWrapper(rewrite, second, site, library)
    : observableWrapper(rewrite, second, site);
}

function needsRequestItself({ flow }: Rewrite, site: NodePath): boolean {
  return [site, ...holdersOf(flow, site)]
    .flatMap((holder) => chainedCalls(ref(holder)))
    .some((call) => REQUEST_METHODS.test(calleeName(call.site.path) ?? ''));
}

function deferredWrapper(
  rewrite: Rewrite,
  second: SecondToken,
  site: NodePath,
  jQuery: NodePath,
): Wrapper {
  const name = meansTheSameAt(jQuery, scriptOf(site).program) ? sourceOf(jQuery) : 'jQuery';
  return thenWrapper(tokenCall(rewrite, second, site, deferredHelper(name, site)));
}

/** Only the callbacks of a `$q` promise update an AngularJS page. */
function digestWrapper(
  rewrite: Rewrite,
  second: SecondToken,
  site: NodePath,
  $http: NodePath,
): Wrapper {
  const injected = bindingOf($http);
  if (injected?.kind !== 'param') return tooComplex(site);
  const $q = inject(rewrite, injected.scope.path, '$q');
  return thenWrapper(`${$q}.when(${tokenCall(rewrite, second, site)})`);
}

/** `defer` asks for a token at each subscription, which is when the request is sent. */
function observableWrapper(rewrite: Rewrite, second: SecondToken, site: NodePath): Wrapper {
  const version = rewrite.flow.app.version({ names: ['rxjs'] }, scriptOf(site).file)?.highest;
  if (version === undefined || lessThan(version, FIRST_RXJS_WITH_OPERATORS))
    return tooComplex(site);
  importFromRxjs(rewrite, 'defer', 'rxjs', site);
  importFromRxjs(rewrite, 'mergeMap', 'rxjs/operators', site);
  return { head: `defer(() => ${tokenCall(rewrite, second, site)}).pipe(mergeMap(`, tail: '))' };
}

export function importFromRxjs(
  { flow, draft }: Rewrite,
  name: string,
  from: string,
  at: NodePath,
): void {
  const existing = bindingOf(at, name);
  if (!existing) addImport(flow, draft, at, name, true, from);
  else if (!/['"]rxjs/.test(sourceOf(parentOf(existing.path)))) tooComplex(at);
}
