import type { NodePath } from '@babel/traverse';
import { INSTANCE_FACTORIES, VERBS } from '../../../src/http/clients.js';
import { parametersBehind } from '../../../src/flow/contexts.js';
import type { Flow } from '../../../src/flow/flow.js';
import { callChain } from '../../../src/flow/ref.js';
import { calleeName, contains, is, keyOf, parentOf } from '../../../src/syntax/nodes.js';
import type { Request } from '../../../src/http/types.js';
import { placesOn } from '../../../src/trace/routes.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import type { Job } from '../job.js';
import { receiversOfHeader } from './header-uses.js';

/** Whether requests that the survey does not list get the same header: a template's, or a library's. */
export function hasHiddenRequests(rewrite: Rewrite, job: Job): boolean {
  const { flow } = rewrite;
  const { request } = job.owner.call;
  if (!request) return false;
  if (job.hook) return sendsUnseen(flow, request);
  const isHandedOff = (fn: NodePath): boolean =>
    flow.liveUses(fn).some(({ kind }) => kind === 'handoff');
  return isHeaderReused(rewrite, job) || generalHelpers(job).some(isHandedOff);
}

function sendsUnseen(flow: Flow, { client: { hiddenUse }, sender, url }: Request): boolean {
  const creation = sender?.calls.at(-1)?.site.path;
  const instance =
    creation && INSTANCE_FACTORIES.includes(calleeName(creation) ?? '') ? creation : undefined;
  // An instance with the Management API for its base URL is not lent out for other hosts.
  if (instance && url.length > 1) return false;
  if (hiddenUse && flow.app.search(hiddenUse).length > 0) return true;
  return instance !== undefined && isLentOut(flow, instance);
}

/** Whether an instance, or a method of it, is handed to code that sends requests of its own. */
function isLentOut(flow: Flow, instance: NodePath): boolean {
  return flow.liveUses(instance).some((use) => {
    if (use.kind !== 'holder') return use.kind !== 'call';
    const member = parentOf(use.path);
    return use.path.key === 'object' && member.key !== 'callee' && VERBS.has(keyOf(member) ?? '');
  });
}

/** Whether headers that are built away from the request also reach a call that is no known request. */
function isHeaderReused({ flow, survey }: Rewrite, { token, owner }: Job): boolean {
  if (contains(owner.call.site.path, token.path)) return false;
  const known = [...survey.calls, ...survey.others].flatMap(({ request }) =>
    request ? [request.site.path, ...request.responders] : [],
  );
  const isPartOfRequest = (receiver: NodePath): boolean =>
    known.some((site) => contains(receiver, site));
  return !receiversOfHeader(flow, token.path).every(isPartOfRequest);
}

/** The functions that the call goes through which take a whole URL, and fetch the token themselves. */
export function generalHelpers({ owner, hook, route }: Job): NodePath[] {
  const { request, anchor } = owner.call;
  const [url, relative] = request?.url.map(({ path }) => path) ?? [];
  const isGiven = url && is(url, 'Identifier') && parametersBehind([url]).length > 0;
  if (hook || !isGiven || relative) return [];
  const places = placesOn(route).map(({ at }) => at.path);
  return callChain(request?.site.frame)
    .filter(({ fn }) => !contains(fn, anchor))
    .filter(({ call }) => !places.some((place) => contains(call.site.path, place)))
    .map(({ fn }) => fn);
}

/** Code that is not in sight may call such a helper with any URL. */
export function isInExportedHelper(job: Job): boolean {
  return generalHelpers(job).some((fn) => {
    const statement = fn.key === 'init' ? parentOf(parentOf(fn)) : fn;
    return parentOf(statement).isExportDeclaration();
  });
}
