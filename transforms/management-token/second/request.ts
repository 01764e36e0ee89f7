import type { NodePath } from '../../../src/ast/path.js';
import { freeName } from '../../../src/edit/code/names.js';
import { callChain, ref } from '../../../src/flow/ref.js';
import { chainedCalls } from '../../../src/http/call-request.js';
import { XHR } from '../../../src/http/clients.js';
import { sagaCallee } from '../../../src/http/senders.js';
import type { Request } from '../../../src/http/types.js';
import { xhrCalls } from '../../../src/http/xhr-request.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { scriptOf } from '../../../src/project/script.js';
import {
  children,
  contains,
  enclosingFunction,
  is,
  parentOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { delayedFrom } from './delayed-code.js';
import { postpone } from './postpone.js';
import { callbackWrapper, resultWrapper, type Waiting } from './wrappers.js';

/** The request, or the call of the app's own function that leads to it, in the function of `place`. */
function siteBeside({ site }: Request, place: NodePath): NodePath | undefined {
  return [site, ...callChain(site.frame).map(({ call }) => call.site)]
    .map(({ path }) => path)
    .find((path) => enclosingFunction(path) === enclosingFunction(place));
}

/** Whether a failure of an `await` at `place` would be handled where the request's own is. */
export function sharesErrorPath(request: Request, place: NodePath): boolean {
  const site = siteBeside(request, place);
  if (!site) return true;
  const guardOf = (path: NodePath): NodePath | null =>
    path.find((block) => block.key === 'block' && is(parentOf(block), 'TryStatement'));
  const isHandedOn = site.key === 'argument' || site.key === 'body' || site.key === 'init';
  return isHandedOn && request.client !== XHR && guardOf(site) === guardOf(place);
}

/** Has a request wait for the second token, and returns the name of the variable that holds it. */
export function waitForToken(rewrite: Rewrite, waiting: Waiting): string {
  const { request, second, choose } = waiting;
  // A callback among the request's options, such as `beforeSend`, waits along with the request.
  const first = contains(request.site.path, waiting.first) ? request.site.path : waiting.first;
  const { draft } = rewrite;
  const site = request.client === XHR ? xhrSend(rewrite, request) : siteBeside(request, first);
  if (
    !site ||
    sagaCallee(rewrite.flow, request.site) ||
    /\basync['"]?\s*:\s*false/.test(sourceOf(site))
  )
    return tooComplex(first);

  return draft.once(`wait ${ref(site).id}`, () => {
    const name = freeName(
      enclosingFunction(site) ?? scriptOf(site).program,
      choose ? 'token' : 'accessToken',
    );
    // Only a promise that the app gets to see can report a failure.
    const isPromised =
      request.client.returnsPromise && (site === request.site.path || site.key !== 'expression');
    const statement = isPromised || choose ? undefined : wholeStatement(site);
    const delayed = delayedFrom(first, statement ?? site);
    const wrapper = statement
      ? callbackWrapper(rewrite, second, site)
      : resultWrapper(rewrite, waiting, site, delayed.lead[0] ?? site);
    postpone(draft, delayed, wrapper, name);
    return name;
  });
}

/** The statement that is nothing but this call, and the calls chained to it. */
function wholeStatement(site: NodePath): NodePath | undefined {
  const end = chainedCalls(ref(site)).at(-1)?.site.path ?? site;
  return is(parentOf(end), 'ExpressionStatement') ? parentOf(end) : undefined;
}

function xhrSend({ flow }: Rewrite, { site, sender }: Request): NodePath | undefined {
  const mode = children(site.path, 'arguments')[2];
  const isAsync = !mode || sourceOf(mode) === 'true';
  const [send, ...others] = sender && isAsync ? xhrCalls(flow, sender, 'send') : [];
  return others.length === 0 ? send?.site.path : undefined;
}
