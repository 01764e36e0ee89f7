import type { NodePath } from '../ast/path.js';
import { unique } from '../project/collections.js';
import { scriptOf } from '../project/script.js';
import { calleeName, isFunction, nameOf, sourceOf } from '../syntax/nodes.js';
import { carries } from './routes.js';
import type { Survey } from './survey.js';
import { urlsOf } from './urls.js';

const READS_CALLERS_HEADER =
  /\b(?:req|request|ctx|event)\b[\w.?]*(?:\.headers\??(?:\.|\[['"])|\.(?:get|header)\(['"])authorization/i;
const ROUTE_FILE =
  /(?:^|\/)(?:app|pages|routes|server)(\/api\/.*?)(?:\/(?:route|index|\+server))?(?:\.(?:get|post|put|patch|delete))?\.\w+$/;

/** A server's route that sends on the token which it was sent. */
export interface Forwarding {
  /** The app's own requests that bring it an ID token. */
  readonly senders: readonly NodePath[];
  /** The middleware before it that may check that token. */
  readonly checks: readonly string[];
}

/** `start` is where a token comes from, as far as the trace can tell. */
export function forwardingAt(survey: Survey, start: NodePath): Forwarding | undefined {
  const { flow } = survey;
  const handler = start
    .getAncestry()
    .find((path) => isFunction(path) && READS_CALLERS_HEADER.test(sourceOf(path)));
  if (!handler) return undefined;
  const routes = flow
    .liveUses(handler)
    .flatMap((use) => (use.kind === 'handoff' ? [use.call.args] : []));
  const paths = [
    ...routes.flatMap(([path]) => flow.strings(path)),
    ...(ROUTE_FILE.exec(scriptOf(handler).file.name)?.slice(1) ?? []),
  ]
    .map((path) => path.replace(/\/[:[].*/, ''))
    .filter((path) => /^\/\w/.test(path));
  const senders = survey
    .othersIn(unique(paths.flatMap((path) => flow.app.search(path))))
    .filter(({ request }) =>
      urlsOf(flow, request.url).some((url) => paths.some((path) => url.includes(path))),
    )
    .filter(
      ({ isToTenant, deliveries }) =>
        !isToTenant && deliveries.some(({ route }) => carries(route, 'id')),
    );
  const checks = routes
    .flatMap((args) => args.slice(1, -1))
    .map(({ path }) => nameOf(path) ?? calleeName(path) ?? '')
    .filter((name) => /jwt|auth|token/i.test(name));
  return { senders: senders.map(({ request }) => request.site.path), checks };
}
