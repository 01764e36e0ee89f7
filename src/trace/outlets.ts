import type { NodePath } from '@babel/traverse';
import { CHANNEL_SIGNATURE, CHANNELS } from '../http/clients.js';
import { withoutIdleContext } from '../flow/contexts.js';
import type { Flow } from '../flow/flow.js';
import { calleeRef, ref, type Ref } from '../flow/ref.js';
import { findIn } from '../syntax/script-index.js';
import {
  children,
  descendants,
  enclosingFunction,
  isCall,
  isMember,
  isVariableRead,
  optionalChild,
  sourceOf,
} from '../syntax/nodes.js';
import { bindingOf } from '../flow/variables.js';
import { memoize } from '../project/memo.js';
import { scriptOf } from '../project/script.js';
import { headerWrites } from '../http/headers.js';
import { Routes, type Route } from './routes.js';
import type { Survey } from './survey.js';
import { urlBranch } from './url-tests.js';

/** A place where tokens may leave for a host that is not the tenant's. */
export interface Outlet {
  readonly at: NodePath;
  readonly routes: readonly Route[];
}

const NAMES_TOKEN = /access_?token\W*$|Token(?:Silently|WithPopup)?\(\)$|^[\w$.]*token$/i;
const MENTIONS_ACCESS_TOKEN = /access_?token|Token(?:Silently|WithPopup)/i;
const MENTIONS_CHANNEL =
  /socket\.io-client|\b(?:io|io\.connect|WebSocket|EventSource|sendBeacon)\(/;

export function findOutlets(survey: Survey): Outlet[] {
  const { flow, others } = survey;
  const known = new Map<string, Route[]>();
  const named = ({ path, frame }: Ref): Route[] =>
    tokensNamedIn(path).flatMap((given) => {
      const token = withoutIdleContext(ref(given, frame));
      const routes = known.get(token.id) ?? likelyRoutes(survey, token);
      known.set(token.id, routes);
      return routes;
    });
  const requests = others
    .filter(({ isToTenant }) => !isToTenant)
    .map(({ request: { site }, deliveries }) => ({
      at: site.path,
      routes: [...deliveries.map(({ route }) => route), ...named(site)],
    }));
  return [
    ...requests,
    ...channels(flow).map((site) => ({ at: site.path, routes: named(site) })),
    ...unclaimedHeaders(survey).map((at) => ({ at, routes: likelyRoutes(survey, ref(at)) })),
  ];
}

/** A token in a file that never speaks of access tokens is only worth a glance. */
function likelyRoutes({ flow, routes, grants }: Survey, token: Ref): Route[] {
  if (MENTIONS_ACCESS_TOKEN.test(scriptOf(token.path).file.text)) return [routes.of(token)];
  // A glance that gives up would leave half a route among the shared ones.
  return flow.solver.tryWithinBudget(() => [new Routes(flow, grants).of(token)]) ?? [];
}

/** What reads like a token in a call's arguments, its URL and body included, and in the constants there. */
const tokensNamedIn = memoize((call: NodePath): NodePath[] => {
  const given = new Set(children(call, 'arguments'));
  const tokens: NodePath[] = [];
  for (const argument of given) {
    for (const path of descendants(argument)) {
      const isOwn = enclosingFunction(path) === enclosingFunction(argument);
      if (
        !isOwn ||
        path.key === 'callee' ||
        !(isMember(path) || isCall(path) || isVariableRead(path))
      )
        continue;
      const initial = isVariableRead(path)
        ? optionalChild(bindingOf(path)?.path ?? path, 'init')
        : undefined;
      if (NAMES_TOKEN.test(sourceOf(path))) tokens.push(path);
      else if (initial && !isCall(initial)) given.add(initial);
      else if (initial && NAMES_TOKEN.test(sourceOf(initial))) tokens.push(initial);
    }
  }
  return tokens;
}, new WeakMap());

function channels(flow: Flow): Ref[] {
  return flow.names
    .scripts(MENTIONS_CHANNEL)
    .flatMap((script) => CHANNELS.flatMap((name) => findIn(script, 'call', name)))
    .map((call) => ref(call))
    .filter((site) => flow.externals(calleeRef(site), CHANNEL_SIGNATURE).length > 0);
}

/** The `Authorization` headers of no known request, such as those that a GraphQL client is given. */
function unclaimedHeaders({ flow, calls, others }: Survey): NodePath[] {
  const claimed = new Set(
    [...calls, ...others].flatMap(({ deliveries }) => deliveries.map(({ token }) => token.path)),
  );
  return flow.names
    .scripts(/authorization/i)
    .filter(({ file }) => flow.names.isLive(file))
    .flatMap((script) => headerWrites(flow, script))
    .filter((value) => !claimed.has(value) && urlBranch(flow, value) !== true);
}
