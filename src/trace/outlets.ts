import type { NodePath } from '@babel/traverse';
import { ID_TOKEN_MEMBERS } from '../auth0/protocol.js';
import { withoutIdleContext } from '../flow/contexts.js';
import type { Flow } from '../flow/flow.js';
import { calleeRef, ref, type Ref } from '../flow/ref.js';
import { bindingOf } from '../flow/variables.js';
import { CHANNEL_SIGNATURE, CHANNELS } from '../http/clients.js';
import { headerWrites } from '../http/headers.js';
import { unique } from '../project/collections.js';
import { memoize } from '../project/memo.js';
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
import { findIn } from '../syntax/script-index.js';
import { sourcesOn, type Route } from './routes.js';
import type { Survey } from './survey.js';
import { urlBranch } from './url-tests.js';

/** A place where tokens may leave for a host that is not the tenant's. */
export interface Outlet {
  readonly at: NodePath;
  readonly routes: readonly Route[];
}

const NAMES_TOKEN = /access_?token\W*$|Token(?:Silently|WithPopup)?\(\)$|^[\w$.]*token$/i;
const MAY_SEND_TOKEN = /authorization|bearer|access_?token/i;
const MENTIONS_CHANNEL =
  /socket\.io-client|\b(?:io|io\.connect|WebSocket|EventSource|sendBeacon)\(/;

export function findOutlets(survey: Survey): Outlet[] {
  const { flow, routes } = survey;
  if (!readsAccessToken(survey)) return [];
  const others = unique(
    [...survey.others, ...survey.othersIn(flow.app.search(MAY_SEND_TOKEN))],
    ({ request }) => request,
  );
  const named = ({ path, frame }: Ref): Route[] =>
    tokensNamedIn(path).map((given) => routes.of(withoutIdleContext(ref(given, frame))));

  const requests = others
    .filter(({ isToTenant }) => !isToTenant)
    .map(({ request: { site }, deliveries }) => ({
      at: site.path,
      routes: [...deliveries.map(({ route }) => route), ...named(site)],
    }));
  return [
    ...requests,
    ...channels(flow).map((site) => ({ at: site.path, routes: named(site) })),
    ...unclaimedHeaders({ ...survey, others }).map((at) => ({ at, routes: [routes.of(ref(at))] })),
  ];
}

/** Whether any code takes an access token from a login's result. If none does, none can send one. */
function readsAccessToken({ flow, routes, logins }: Survey): boolean {
  const isHandedOut = logins.some(
    ({ sdk, transform }) => sdk?.positionalAccessToken ?? transform === 'authorize-url',
  );
  const mayBeOurs = (read: NodePath): boolean =>
    sourcesOn(routes.of(ref(optionalChild(read, 'value') ?? read)), 'access').length > 0;
  return (
    isHandedOut ||
    Object.values(ID_TOKEN_MEMBERS).some((name) => flow.names.find('read', name).some(mayBeOurs))
  );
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
