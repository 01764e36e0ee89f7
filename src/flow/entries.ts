import { unique } from '../project/collections.js';
import { scriptOf } from '../project/script.js';
import { findIn } from '../syntax/script-index.js';
import type { Flow } from './flow.js';
import { holdersOf } from './forward/uses.js';
import { readProperty } from './properties.js';
import { callAt, receiverRef, ref, type Call, type Ref } from './ref.js';
import { isExternal, isStep, type External, type Origin, type Value } from './values.js';

/** Classes whose instances are bags of named entries, filled by a constructor and by methods. */
const BAG =
  /(?:^|\.)(?:Headers|HttpHeaders|AxiosHeaders|RequestOptions|URLSearchParams|HttpParams|FormData|Map)\(\)(?:\.(?:set|append)\(\))*$/;
const SETTERS = ['set', 'append'];

export const isBag = (value: Value): value is External =>
  isExternal(value) && BAG.test(value.signature);

/**
 * Where a named entry of a plain object, a `Headers` or a `URLSearchParams` gets its value.
 * `spellings` are the ways in which the name may be written.
 */
export function entryOrigins(flow: Flow, bag: Ref, spellings: readonly string[]): Origin[] {
  return flow.values(bag).flatMap((value) => {
    if (!isBag(value)) return spellings.flatMap((name) => readProperty(flow, [value], name, bag));
    const initial = value.calls[0]?.args[0];
    const set = settersOf(flow, value).flatMap(({ args: [name, given] }): Origin[] => {
      const isNamed = flow.strings(name).some((text) => spellings.includes(text));
      return given && isNamed ? [{ kind: 'step', via: 'property', from: given }] : [];
    });
    const isCopy = initial && flow.values(initial).some(isBag);
    return [...(initial && !isCopy ? entryOrigins(flow, initial, spellings) : []), ...set];
  });
}

export function entryRefs(flow: Flow, bag: Ref, spellings: readonly string[]): Ref[] {
  const steps = entryOrigins(flow, bag, spellings).filter(isStep);
  return unique(
    steps.map(({ from }) => from),
    ({ id }) => id,
  );
}

/** The `set` and `append` calls on a bag, chained or one by one. */
export function settersOf(flow: Flow, bag: External): Call[] {
  const [creation, ...chained] = bag.calls;
  return creation
    ? unique([...chained, ...methodCalls(flow, creation.site, SETTERS)], ({ site }) => site.path)
    : [];
}

/** The calls of some methods on what `creation` made, or on a value reached from it. */
export function methodCalls(flow: Flow, creation: Ref, methods: readonly string[]): Call[] {
  return unique(holdersOf(flow, creation.path).map(scriptOf))
    .flatMap((script) => methods.flatMap((method) => findIn(script, 'call', method)))
    .map((path) => ref(path, creation.frame))
    .filter((site) =>
      flow
        .externals(receiverRef(site))
        .some((value) => value.calls[0]?.site.path === creation.path),
    )
    .map(callAt);
}
