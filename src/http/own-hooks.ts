import type { NodePath } from '../ast/path.js';
import { calleeValues } from '../flow/calls.js';
import { methodCalls } from '../flow/entries.js';
import type { Flow } from '../flow/flow.js';
import { ANY_ELEMENT } from '../flow/properties.js';
import { callAt, childRef, enter, ref, type Frame, type Ref } from '../flow/ref.js';
import { scriptOf } from '../project/script.js';
import { contains, descendants, isCall, isSpread } from '../syntax/nodes.js';
import { headerWrites } from './headers.js';
import type { OwnHook } from './hooks.js';
import { rowFor, yieldsToRequest } from './interceptors.js';
import { instanceOptions, optionRefs } from './options.js';
import type { Installed, Request } from './types.js';

const MAX_HELPER_DEPTH = 2;

/** The `Authorization` values that the hooks of a request's own client set. */
export function ownHookCredentials(flow: Flow, request: Request): Installed[] {
  const rows = request.client.hooks ?? [];
  return (rows[0] ? hooksOf(flow, request, rows[0]) : []).flatMap((at) =>
    writtenBy(flow, at.path, at.frame, 0).map((token) => ({
      token,
      hook: { kind: 'interceptor', fn: at.path, ...rowFor(flow, rows, at.path) },
      serves: () => true,
      yields: yieldsToRequest(at.path),
    })),
  );
}

function hooksOf(flow: Flow, { sender, options = [] }: Request, { key, addedBy }: OwnHook): Ref[] {
  const [creation] = sender?.calls ?? [];
  const orElements = (given: Ref): Ref[] => [given, ...flow.propertyRefs(given, ANY_ELEMENT)];
  const added =
    creation && addedBy
      ? methodCalls(flow, creation.site, [addedBy]).flatMap(({ args }) => args)
      : [];
  const given = addedBy
    ? optionRefs(
        flow,
        [...added.map(unspread), ...optionRefs(flow, options, ['middleware'])].flatMap(orElements),
        [key],
      )
    : // A later option replaces an earlier one.
      ([...options, ...instanceOptions(sender)]
        .map((one) => optionRefs(flow, [one], [key]))
        .find(({ length }) => length > 0) ?? []);
  return given
    .flatMap(orElements)
    .flatMap((hook) => flow.values(hook))
    .flatMap((fn) => (fn.kind === 'function' ? fn.at : []));
}

const unspread = (given: Ref): Ref => (isSpread(given.path) ? childRef(given, 'argument') : given);

/** The values that a function gives the header, or failing that the functions which it calls. */
function writtenBy(flow: Flow, fn: NodePath, frame: Frame | undefined, depth: number): Ref[] {
  const own = headerWrites(flow, scriptOf(fn)).filter((value) => contains(fn, value));
  if (own.length > 0 || depth >= MAX_HELPER_DEPTH) return own.map((value) => ref(value, frame));
  return descendants(fn)
    .filter(isCall)
    .map((call) => callAt(ref(call, frame)))
    .flatMap((call) =>
      calleeValues(flow, call.site).flatMap((callee) =>
        callee.kind === 'function'
          ? writtenBy(flow, callee.at.path, enter(callee.at.path, call, callee.at.frame), depth + 1)
          : [],
      ),
    );
}
