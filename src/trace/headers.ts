import type { NodePath } from '@babel/traverse';
import { AUTHORIZATION } from '../auth0/http-clients.js';
import { entryRefs } from '../flow/entries.js';
import type { Flow } from '../flow/flow.js';
import { findIn } from '../flow/name-index.js';
import { callAt, ref, type Call, type Ref } from '../flow/ref.js';
import { child, contains, is, isCall, parentOf } from '../flow/syntax.js';
import { scriptOf } from '../project/script.js';
import type { Script } from '../project/types.js';

const HEADER_SETTERS = ['setRequestHeader', 'set', 'append'];

/** The `Authorization` values in a request's options. */
export function optionTokens(flow: Flow, options: Ref): Ref[] {
  const inHeaders = entryRefs(flow, options, ['headers']).flatMap((headers) =>
    entryRefs(flow, headers, AUTHORIZATION),
  );
  const beforeSend = flow
    .propertyRefs(options, 'beforeSend')
    .flatMap((callback) => flow.values(callback))
    .flatMap((fn) =>
      fn.kind === 'function'
        ? headerWrites(flow, scriptOf(fn.at.path))
            .filter((value) => contains(fn.at.path, value))
            .map((value) => ref(value, fn.at.frame))
        : [],
    );
  return [...inHeaders, ...beforeSend, ...flow.propertyRefs(options, 'auth', 'bearer')];
}

/** The `Authorization` values among calls such as `set(name, value)` and `set({ name: value })`. */
export function headerTokens(flow: Flow, calls: readonly Call[]): Ref[] {
  return calls.flatMap(({ args: [name, value] }) => {
    if (!name) return [];
    if (!value) return entryRefs(flow, name, AUTHORIZATION);
    return flow.strings(name).some((text) => AUTHORIZATION.includes(text)) ? value : [];
  });
}

/** Every value that a file gives to an `Authorization` header, in whatever way. */
export function headerWrites(flow: Flow, script: Script): NodePath[] {
  const setters = HEADER_SETTERS.flatMap((method) => findIn(script, 'call', method))
    .map((path) => callAt(ref(path)))
    .filter(({ args }) => args.length === 2);
  return [
    ...headerTokens(flow, setters).map(({ path }) => path),
    ...AUTHORIZATION.flatMap((name) => [
      ...findIn(script, 'write', name).map((target) => child(parentOf(target), 'right')),
      ...findIn(script, 'definition', name)
        .filter((path) => is(path, 'ObjectProperty'))
        .map((property) => child(property, 'value')),
    ]),
  ];
}

/** `b()` and `c()` of `a().b().c()`. */
export function chainedCalls(site: Ref): Call[] {
  const member = parentOf(site.path);
  const next = parentOf(member);
  if (site.path.key !== 'object' || member.key !== 'callee' || !isCall(next)) return [];
  const call = ref(next, site.frame);
  return [callAt(call), ...chainedCalls(call)];
}
