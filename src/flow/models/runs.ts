import type { NodePath } from '../../ast/path.js';
import { HOLE } from '../../project/hole.js';
import { scriptOf } from '../../project/script.js';
import { children, is, isSpread } from '../../syntax/nodes.js';
import { callsNamed } from '../calls.js';
import type { Flow } from '../flow.js';
import { siteOf, type Sighting, type Use } from '../forward/uses.js';
import type { Model } from '../model.js';
import { callAt, ref, type Passes, type Ref } from '../ref.js';
import { isTestFile } from '../test-files.js';
import {
  extend,
  external,
  isCallable,
  isExternal,
  OPAQUE,
  UNDEFINED,
  type Origin,
  type Value,
} from '../values.js';
import { handedOn, orOpaque, valueOrResult } from './shared.js';

const CARRIER = external('@carrier');

/** A call that a library makes to one of the app's functions, because the app calls `site`. */
export function runFor(site: NodePath, passes: Passes): Use {
  return { kind: 'handoff', call: callAt(ref(site)), argument: 0, passes };
}

/** Passes the first argument of the app's call on. */
export const firstArgument: Passes = (site, parameter) => {
  const [first] = callAt(site).args;
  if (parameter > 0 || (first && isSpread(first.path))) return [OPAQUE];
  return [first ? handedOn(first) : UNDEFINED];
};

/** A run for each call among some uses of a function. Any other code that gets it may call it too. */
export function runsAmong(sightings: readonly Sighting[], passes: Passes): Use[] {
  return sightings.flatMap((one): Use | Use[] => {
    const path = siteOf(one);
    if (isTestFile(scriptOf(path).file) || one.kind === 'holder' || one.kind === 'container')
      return [];
    return one.kind === 'call' && one.call.site.path.key !== 'openingElement'
      ? runFor(path, passes)
      : { kind: 'escape', path };
  });
}

/** The runs that come from calling a member of what a hook returns, such as `mutate`. */
export function runsOfMember(flow: Flow, hook: NodePath, key: string, passes: Passes): Use[] {
  return runsAmong(flow.sightings(hook, { key, value: hook, inner: undefined }), passes);
}

/** An object of a library's own making, with some of the app's values under one name. */
export function objectWith(name: string, site: Ref, values: readonly Ref[]): Value {
  return extend(CARRIER, `{${name}}`, { site, args: values });
}

export const carriers: Model = {
  member(_flow, object, name) {
    const isNamed = isExternal(object) && object.signature === `${CARRIER.root}{${name}}`;
    return isNamed ? orOpaque(object.calls.flatMap(({ args }) => args).map(handedOn)) : undefined;
  },
};

/** The parameters of some functions, unless code out of sight may be among them. */
export function parametersOf(
  flow: Flow,
  functions: readonly Ref[],
  takesRest = false,
): NodePath[] | undefined {
  const values = functions
    .flatMap((fn) => flow.values(fn))
    .filter(({ kind }) => kind !== 'primitive');
  const parameters = values.flatMap((fn) =>
    fn.kind === 'function' ? children(fn.at.path, 'params') : [],
  );
  const isSeen =
    values.length > 0 &&
    values.every(isCallable) &&
    (takesRest || !parameters.some((one) => is(one, 'RestElement')));
  return isSeen ? parameters : undefined;
}

/** What some functions return when a library calls them for `site`. */
export function resultsFor(
  flow: Flow,
  functions: readonly Ref[],
  site: Ref,
  passes: Passes,
): Origin[] {
  const call = { site, args: [], handedAs: { argument: 0, passes } };
  return functions
    .flatMap((fn) => flow.values(fn))
    .flatMap((fn): Origin[] =>
      fn.kind === 'function' ? flow.returns(fn, call).map(({ from }) => handedOn(from)) : [OPAQUE],
    );
}

/** What the app writes into a cache with `writer(key, data)`, under keys that may be one of `keys`. */
export function writtenUnder(flow: Flow, writer: string, keys: readonly Ref[]): Origin[] {
  const names = keys.flatMap((key) => headsOf(flow, key));
  return callsNamed(flow, writer).flatMap(({ args: [key, data] }) => {
    const written = key && data ? headsOf(flow, key) : [];
    const isSame =
      [...written, ...names].join().includes(HOLE) ||
      written.length === 0 ||
      names.length === 0 ||
      written.some((name) => names.includes(name));
    return data && isSame ? valueOrResult(flow, data) : [];
  });
}

/** How a key begins, as far as its first element tells. */
export function headsOf(flow: Flow, key: Ref): string[] {
  return [key, ...flow.propertyRefs(key, '0')].flatMap((part) => flow.strings(part));
}
