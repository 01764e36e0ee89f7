import type { NodePath } from '../../src/ast/path.js';
import { parametersBehind, withoutIdleContext } from '../../src/flow/contexts.js';
import type { Flow } from '../../src/flow/flow.js';
import { callChain, frameOf, ref, type Ref } from '../../src/flow/ref.js';
import { operandsOf } from '../../src/flow/text.js';
import { identity, isStep, valueId } from '../../src/flow/values.js';
import { RESOURCE } from '../../src/http/clients.js';
import { instancesAt } from '../../src/http/senders.js';
import type { Request } from '../../src/http/types.js';
import {
  children,
  contains,
  enclosingFunction,
  is,
  isConcatenation,
  parentOf,
  sourceOf,
} from '../../src/syntax/nodes.js';
import { urlsOf } from '../../src/trace/urls.js';

const SPELLS_API = /api\/v2/;
const SPELLS_NO_HOST = /^['"`]?(?:https?:)?\/*['"`]?$/;
const MAY_BE_MANAGEMENT = /api\/v2|^\u{FFFC}\/?(?:users|device-credentials)/u;

/**
 * The call that goes to the Management API whoever runs it: the request itself, or the call of a
 * helper that gives it the URL. Code further in takes its URL from outside.
 */
export function fixedHostSite(
  flow: Flow,
  { client, site, sender, url }: Request,
): NodePath | undefined {
  const [start, ...rest] = url;
  if (!start) return undefined;
  const way = wayOfHost(flow, start);
  if (!way) return undefined;

  const callers = callChain(site.frame).map(({ call }) => call.site.path);
  // A callback that is written inside a call spells its own URL.
  const isInCallback = (call: NodePath, path: NodePath): boolean =>
    callChain(site.frame).some(({ fn }) => contains(call, fn) && contains(fn, path));
  const givesHost = (call: NodePath): boolean =>
    way.some(({ path }) => contains(call, path) && !isInCallback(call, path));
  const caller = callers.findLast(givesHost);
  if (caller)
    return urlsOf(flow, url).every((one) => MAY_BE_MANAGEMENT.test(one)) ? caller : undefined;

  // Options that a caller builds apart from its call hold the URL.
  const isGiven =
    client !== RESOURCE &&
    rest.length === 0 &&
    !contains(site.path, start.path) &&
    enclosingFunction(start.path) !== enclosingFunction(site.path) &&
    parametersBehind(children(site.path, 'arguments').slice(0, 1)).length > 0;
  const isOnly = urlsOf(flow, rest.length > 0 ? url : [ref(start.path)]).every((one) =>
    MAY_BE_MANAGEMENT.test(one),
  );
  const idOf = withoutIdleContext(start).frame ? valueId : identity;
  // Which instance a helper sends with may be up to its caller.
  const isOnAnyInstance =
    site.frame !== undefined &&
    sender !== undefined &&
    rest.length > 0 &&
    instancesAt(flow, ref(site.path), client).some((one) => idOf(one) !== idOf(sender));
  return isOnly && !isGiven && !isOnAnyInstance ? site.path : undefined;
}

/** The expressions that the start of a URL passes, unless one is a parameter that any caller may fill. */
function wayOfHost(flow: Flow, url: Ref): Ref[] | undefined {
  const way = new Map([[url.id, url]]);
  for (const at of way.values()) {
    if (
      at.path.listKey === 'params' &&
      !frameOf(parentOf(at.path), at.frame) &&
      hasCallers(flow, at)
    )
      return undefined;
    for (const earlier of leadingParts(flow, at))
      if (!way.has(earlier.id)) way.set(earlier.id, earlier);
  }
  return [...way.values()];
}

/** What a framework injects is the same for every run. */
function hasCallers(flow: Flow, { path }: Ref): boolean {
  return !flow.ask((model) => model.parameter?.(flow, ref(parentOf(path)), Number(path.key)));
}

function leadingParts(flow: Flow, at: Ref): Ref[] {
  if (!isConcatenation(at.path))
    return flow
      .origins(at)
      .filter(isStep)
      .map(({ from }) => from);
  const parts = partsOf(at).filter(({ path }) => !SPELLS_NO_HOST.test(sourceOf(path)));
  // Whatever the domain is, this code asks it for the Management API.
  const spellsApi = parts.some(
    ({ path }) => is(path, 'StringLiteral', 'TemplateElement') && SPELLS_API.test(sourceOf(path)),
  );
  return spellsApi ? [] : parts.slice(0, 1);
}

const partsOf = (at: Ref): Ref[] =>
  isConcatenation(at.path) ? operandsOf(at).flatMap(partsOf) : [at];
