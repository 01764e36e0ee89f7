import type { NodePath } from '../ast/path.js';
import { callChain, ref } from '../flow/ref.js';
import { headerWrites } from '../http/headers.js';
import { findIntercepted } from '../http/interceptors.js';
import { unique } from '../project/collections.js';
import { memoize } from '../project/memo.js';
import { scriptOf } from '../project/script.js';
import type { Script } from '../project/types.js';
import { isFunction, sourceOf } from '../syntax/nodes.js';
import { carries } from './routes.js';
import type { Survey, TracedCall } from './survey.js';

const RETRIES = /\b401\b|retry|unauthori[sz]ed/i;

const hooked = memoize(
  ({ flow }: Survey) => new Set(findIntercepted(flow).map(({ token }) => token.path)),
  new WeakMap(),
);

/** The values that a file puts into headers that exist already. Its calls may be many. */
const resetsIn = memoize(
  ({ flow }: Survey) =>
    memoize((script: Script) =>
      (RETRIES.test(script.file.text) ? headerWrites(flow, script) : []).filter(
        (value) =>
          value.key !== 'value' && !/\.defaults\./.test(sourceOf(value.parentPath ?? value)),
      ),
    ),
  new WeakMap(),
);

/**
 * Where the helper or the client of a call puts an ID token into headers that exist already, to send
 * a request again, and no known hook shows which requests those are.
 */
export function unseenRetry(survey: Survey, call: TracedCall): NodePath | undefined {
  const { site, request, deliveries } = call;
  if (!request) return undefined;
  const places = [
    site,
    ...callChain(site.frame).map((frame) => frame.call.site),
    ...(request.sender?.calls ?? []).map((made) => made.site),
  ];
  const isUnclaimed = (value: NodePath): boolean =>
    !deliveries.some(({ token }) => token.path === value) && !hooked(survey).has(value);
  return unique(places.map(({ path }) => scriptOf(path)))
    .flatMap(resetsIn(survey))
    .filter((value) =>
      value
        .getAncestry()
        .some(
          (fn) =>
            isFunction(fn) &&
            RETRIES.test(sourceOf(fn)) &&
            places.some(({ path }) => fn.isAncestor(path) || path.isAncestor(fn)),
        ),
    )
    .find((value) => isUnclaimed(value) && carries(survey.routes.of(ref(value)), 'id'));
}
