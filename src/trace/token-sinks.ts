import type { NodePath } from '../ast/path.js';
import { ID_TOKEN_MEMBERS } from '../auth0/protocol.js';
import { withoutIdleContext } from '../flow/contexts.js';
import type { Flow } from '../flow/flow.js';
import { joinReaches } from '../flow/forward/uses.js';
import { calleeRef, ref, type Ref } from '../flow/ref.js';
import { isTestFile } from '../flow/test-files.js';
import { bindingOf } from '../flow/variables.js';
import { CHANNEL_SIGNATURE, CHANNELS } from '../http/clients.js';
import { filesNamingHeader, headerWrites } from '../http/headers.js';
import { loadedUrls } from '../http/outlets.js';
import { unique } from '../project/collections.js';
import { memoize } from '../project/memo.js';
import { scriptOf } from '../project/script.js';
import type { SourceFile } from '../project/types.js';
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
import { routesWithinBudget } from './limited-routes.js';
import type { Route } from './routes.js';
import type { Survey } from './survey.js';
import { urlBranch } from './url-tests.js';

/** A place where tokens may leave for a host that is not the tenant's. */
export interface TokenSink {
  readonly at: NodePath;
  readonly routes: readonly Route[];
}

const NAMES_TOKEN = /access_?token\W*$|Token(?:Silently|WithPopup)?\(\)$|^[\w$.]*token$/i;
const SENDS_TOKEN =
  /authorization|bearer|access_?token|Token(?:Silently|WithPopup)|[?&]\w*token=|token['"]?\s*:/i;
const MENTIONS_CHANNEL =
  /socket\.io-client|\b(?:io|io\.connect|WebSocket|EventSource|sendBeacon)\(/;

export function findTokenSinks(survey: Survey): TokenSink[] {
  const { flow } = survey;
  const reach = joinReaches(Object.values(ID_TOKEN_MEMBERS).map(survey.reachOfResults));
  const elsewhere = (reach.isComplete ? [] : flow.app.search(SENDS_TOKEN)).filter(
    (file) => flow.names.isLive(file) && !isTestFile(file),
  );
  const isNear = (file: SourceFile): boolean => reach.files.has(file) || flow.names.isAtCore(file);
  // Further off, a header is found by its name, and only a request that names a token is read.
  const maySend = (call: NodePath): boolean =>
    isNear(scriptOf(call).file) || tokensNamedIn(call).length > 0;
  const files = unique([...reach.files, ...elsewhere]);
  const routesAt = (token: Ref): Route[] =>
    routesWithinBudget(survey, 'accessToken', withoutIdleContext(token));
  const named = ({ path, frame }: Ref): Route[] =>
    tokensNamedIn(path).flatMap((given) => routesAt(ref(given, frame)));

  const others = unique(
    [...survey.others, ...survey.othersIn(files, maySend)],
    ({ request }) => request,
  );
  const requests = others
    .filter(({ isToTenant }) => !isToTenant)
    .map((other) => {
      const { site } = other.request;
      return {
        at: site.path,
        routes: [...other.deliveries.map(({ route }) => route), ...named(site)],
      };
    });
  // Code that takes a lost token out by its name may hand it to a request in any shape.
  const readsByName = flow.names
    .parseAll(reach.isComplete ? [] : [...reach.files].filter((file) => !isTestFile(file)))
    .flatMap((script) =>
      Object.values(ID_TOKEN_MEMBERS).flatMap((name) => findIn(script, 'read', name)),
    )
    .filter((read) => !read.isA('ModuleSpecifier'))
    .map((read) => optionalChild(read, 'value') ?? read);
  return [
    ...requests,
    ...readsByName.flatMap((read) =>
      survey
        .othersReachedBy(read)
        .filter(({ isToTenant }) => !isToTenant)
        .map(({ request }) => ({ at: request.site.path, routes: routesAt(ref(read)) })),
    ),
    ...channels(flow, files).map((site) => ({ at: site.path, routes: named(site) })),
    ...flow.names
      .parseAll([...reach.files])
      .flatMap(loadedUrls)
      .map((url) => ({ at: url, routes: named(ref(url)) })),
    ...unclaimedHeaders({ ...survey, others }, files).map((at) => ({
      at,
      routes: routesAt(ref(at)),
    })),
  ];
}

/** What reads like a token in a URL or in a call's arguments, and in the constants there. */
const tokensNamedIn = memoize((sink: NodePath): NodePath[] => {
  const given = new Set(isCall(sink) ? children(sink, 'arguments') : [sink]);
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

function channels(flow: Flow, files: readonly SourceFile[]): Ref[] {
  return flow.names
    .parseAll(files.filter(({ text }) => MENTIONS_CHANNEL.test(text)))
    .flatMap((script) => CHANNELS.flatMap((name) => findIn(script, 'call', name)))
    .map((call) => ref(call))
    .filter((site) => flow.externals(calleeRef(site), CHANNEL_SIGNATURE).length > 0);
}

/** The `Authorization` headers of no known request, such as those that a GraphQL client is given. */
function unclaimedHeaders(
  { flow, calls, others }: Survey,
  files: readonly SourceFile[],
): NodePath[] {
  const claimed = new Set(
    [...calls, ...others].flatMap(({ deliveries }) => deliveries.map(({ token }) => token.path)),
  );
  return flow.names
    .parseAll(
      filesNamingHeader(flow).filter((file) => flow.names.isLive(file) && files.includes(file)),
    )
    .flatMap((script) => headerWrites(flow, script))
    .filter((value) => !claimed.has(value) && urlBranch(flow, value) !== true);
}
