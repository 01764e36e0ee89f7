import type { NodePath } from '../../ast/path.js';
import { HOLE } from '../../project/hole.js';
import { scriptOf } from '../../project/script.js';
import { child, children, is, keyOf, parentOf } from '../../syntax/nodes.js';
import { callsNamed, libraryCall } from '../calls.js';
import type { Flow } from '../flow.js';
import { RESULT } from '../forward/access-path.js';
import type { Use } from '../forward/uses.js';
import type { Model } from '../model.js';
import { callAt, calleeRef, enter, ref, type Call, type Passes, type Ref } from '../ref.js';
import { isTestFile } from '../test-files.js';
import { isCallable, isExternal, isStep, step, type Origin } from '../values.js';
import { bindingOf } from '../variables.js';
import {
  firstArgument,
  headsOf,
  objectWith,
  parametersOf,
  resultsFor,
  runFor,
  runsOfMember,
  writtenUnder,
} from './runs.js';
import { handedOn, orOpaque, valueOrResult } from './shared.js';

const PACKAGE = String.raw`^\[(?:@tanstack/[\w-]*query[\w-]*|(?:react|vue)-query)\]`;
const HOOKS = ['useQuery', 'useSuspenseQuery', 'createQuery', 'injectQuery'];
const FETCHES = ['fetchQuery', 'ensureQueryData'];
const OTHER_QUERIES = [
  'prefetchQuery',
  'usePrefetchQuery',
  'useInfiniteQuery',
  'useSuspenseInfiniteQuery',
  'fetchInfiniteQuery',
  'prefetchInfiniteQuery',
];
const QUERIES = [...HOOKS, ...FETCHES, ...OTHER_QUERIES];
const MUTATIONS = ['useMutation', 'createMutation', 'injectMutation'];

const oneOf = (names: readonly string[], rest = ''): RegExp =>
  new RegExp(`${PACKAGE}.*\\.(?:${names.join('|')})${rest}$`);
const QUERY = oneOf(QUERIES);
const QUERY_RESULT = oneOf(HOOKS, String.raw`\(\)`);
const FETCH = oneOf(FETCHES);
const MUTATION = oneOf(MUTATIONS);
const MUTATION_RESULT = oneOf(MUTATIONS, String.raw`\(\)`);
const MUTATE = oneOf(MUTATIONS, String.raw`\(\)\.mutate(?:Async)?`);
const OPTIONS = oneOf(['queryOptions', 'infiniteQueryOptions', 'mutationOptions']);
/** The calls that set a default query function, and its place in their last argument. */
const DEFAULTS: ReadonlyMap<string, readonly string[]> = new Map([
  ['QueryClient', ['defaultOptions', 'queries', 'queryFn']],
  ['setDefaultOptions', ['queries', 'queryFn']],
  ['setQueryDefaults', ['queryFn']],
]);
const SETS_DEFAULT = oneOf([...DEFAULTS.keys()]);
const READS_CACHE = oneOf(['getQueryData']);
/** Queries that no search for the names above finds. */
const HIDDEN_QUERIES = /\b(?:use(?:Suspense)?Queries|QueryObserver)\b|\buse\w*Query as /;

/** TanStack Query, with options in an object or, up to version 4, by position. */
export const tanstackQuery: Model = {
  call(flow, call) {
    const [first] = call.args;
    if (!first) return undefined;
    if (call.is(OPTIONS)) return [step('operand', first)];
    if (call.is(FETCH)) return fetched(flow, call);
    if (call.is(READS_CACHE)) return cached(flow, first);
    return call.name === 'mutateAsync' ? mutatedBy(flow, call.site) : undefined;
  },

  runs(flow, call, argument, keys) {
    const { path } = call.site;
    // Solid's and Angular's hooks take a function that returns the options.
    const place = keys.join('.').replace(/^\(\)\.(?=.)/, '');
    if (place === DEFAULTS.get(call.name)?.join('.') && call.is(SETS_DEFAULT))
      return runsOfDefault(flow, path);
    if ((place === 'queryFn' || (place === '' && argument === 1)) && call.is(QUERY))
      return [runFor(path, passContext(flow))];
    if (!call.is(MUTATION)) return undefined;
    const isMutationFn =
      place === 'mutationFn' || (place === '' && isCallableAt(flow, call.args[argument]));
    return isMutationFn
      ? ['mutate', 'mutateAsync'].flatMap((key) => runsOfMember(flow, path, key, firstArgument))
      : undefined;
  },

  callback(flow, handoff, parameter) {
    const { option, site } = handoff;
    if (parameter > 0 || !/^(?:select|onSuccess|onSettled)$/.test(option ?? '')) return undefined;
    if (handoff.is(MUTATION)) return mutated(flow, handoff);
    if (handoff.is(MUTATE)) return mutatedBy(flow, site);
    if (!handoff.is(QUERY) && !handoff.is(OPTIONS)) return undefined;
    return option === 'select' ? fetched(flow, handoff) : selected(flow, handoff);
  },

  recipients(flow, call, keys) {
    const [hook] = flow.externals(calleeRef(call.site), MUTATE)[0]?.calls ?? [];
    if (hook) return keys.includes(RESULT) ? undefined : variablesOf(flow, hook);
    const isKey = keys[0] === 'queryKey' || /^\d*$/.test(keys[0] ?? '');
    const parameters =
      isKey && call.is(QUERY) ? parametersOf(flow, queryFunctions(flow, call)) : undefined;
    const run = { ...callAt(call.site), handedAs: { argument: 0, passes: passContext(flow) } };
    const reads = parameters?.map((context) =>
      keyReadsOf(context)?.map((read) => ref(read, enter(parentOf(context), run, undefined))),
    );
    return reads?.every((some) => some !== undefined) ? reads.flat() : undefined;
  },

  member(flow, object, name) {
    const hook = name === 'data' && isExternal(object) ? object.calls.at(-1) : undefined;
    if (!hook || !isExternal(object)) return undefined;
    if (QUERY_RESULT.test(object.signature)) return selected(flow, hook);
    return MUTATION_RESULT.test(object.signature) ? mutated(flow, hook) : undefined;
  },
};

function isCallableAt(flow: Flow, at: Ref | undefined): boolean {
  return at !== undefined && flow.values(at).some(isCallable);
}

function optionOf(flow: Flow, { args }: Call, name: string): Ref[] {
  const given =
    args.length === 1
      ? args
          .flatMap((one) => valueOrResult(flow, one))
          .filter(isStep)
          .map(({ from }) => from)
      : args;
  return given.flatMap((options) => flow.propertyRefs(options, name));
}

function keysOf(flow: Flow, query: Call): Ref[] {
  const named = optionOf(flow, query, 'queryKey');
  const isOptions = (given: Ref): boolean =>
    flow
      .values(given)
      .some((value) => value.kind === 'object' && is(value.at.path, 'ObjectExpression'));
  return named.length > 0 ? named : query.args.slice(0, 1).filter((given) => !isOptions(given));
}

function ownFunctions(flow: Flow, call: Call, name: string, positional: readonly Ref[]): Ref[] {
  const named = optionOf(flow, call, name);
  const isFunctionGiven = (given: Ref): boolean =>
    flow.values(given).some(({ kind }) => !/^(?:object|text|primitive)$/.test(kind));
  return named.length > 0 ? named : positional.filter(isFunctionGiven);
}

const ownQueryFunctions = (flow: Flow, query: Call): Ref[] =>
  ownFunctions(flow, query, 'queryFn', query.args.slice(1, 2));
const mutationFunctions = (flow: Flow, hook: Call): Ref[] =>
  ownFunctions(flow, hook, 'mutationFn', hook.args.slice(0, 2));

function queryFunctions(flow: Flow, query: Call): Ref[] {
  const own = ownQueryFunctions(flow, query);
  return own.length > 0 ? own : defaultsFor(flow, query).flatMap(({ functions }) => functions);
}

/** The default functions that may serve a query. Those set for its key win. */
function defaultsFor(flow: Flow, query: Call): { site: NodePath; functions: Ref[] }[] {
  const all = [...DEFAULTS].flatMap(([name, place]) =>
    callsNamed(flow, name)
      .filter(({ site }) => !isTestFile(scriptOf(site.path).file))
      .map(({ site, args }) => ({
        site: site.path,
        key: args.length > 1 ? args[0] : undefined,
        functions: args.slice(-1).flatMap((options) => flow.propertyRefs(options, ...place)),
      }))
      .filter(({ functions }) => functions.length > 0),
  );
  if (all.every(({ key }) => !key)) return all;
  const heads = keysOf(flow, query).flatMap((key) => headsOf(flow, key));
  const isUnread = (some: readonly string[]): boolean =>
    some.length === 0 || some.join().includes(HOLE);
  if (isUnread(heads) || all.some(({ key }) => key && isUnread(headsOf(flow, key)))) return all;
  const keyed = all.filter(
    ({ key }) => key && headsOf(flow, key).some((head) => heads.includes(head)),
  );
  return keyed.length > 0 ? keyed : all.filter(({ key }) => !key);
}

const passContext =
  (flow: Flow): Passes =>
  (site) => [objectWith('queryKey', site, keysOf(flow, callAt(site)))];

function queriesNamed(flow: Flow, calls: readonly Call[]): Call[] {
  return calls.filter(
    ({ site }) => !isTestFile(scriptOf(site.path).file) && libraryCall(flow, site).is(QUERY),
  );
}

/** Where several defaults may serve a query, which of them does cannot be told. */
function runsOfDefault(flow: Flow, setter: NodePath): Use[] {
  const escape: Use = { kind: 'escape', path: setter };
  const runs = queriesNamed(flow, callsNamed(flow, ...QUERIES))
    .filter((query) => ownQueryFunctions(flow, query).length === 0)
    .flatMap((query) => {
      const setters = defaultsFor(flow, query).map(({ site }) => site);
      if (!setters.includes(setter)) return [];
      return setters.length > 1 ? escape : runFor(query.site.path, passContext(flow));
    });
  return flow.app.search(HIDDEN_QUERIES).length > 0 ? [...runs, escape] : runs;
}

/** Where a query function takes the key out of its parameter, unless it hands all of that on. */
function keyReadsOf(context: NodePath): NodePath[] | undefined {
  const isPattern = is(context, 'ObjectPattern');
  const members = isPattern
    ? children(context, 'properties')
    : bindingOf(context)?.referencePaths.map(parentOf);
  if (!members?.every((member) => keyOf(member) !== undefined)) return undefined;
  return members
    .filter((member) => keyOf(member) === 'queryKey')
    .map((member) => (isPattern ? child(member, 'value') : member));
}

/** The callbacks of a mutation get its variables too. */
function variablesOf(flow: Flow, hook: Call): NodePath[] | undefined {
  const takesVariables = (name: string, index: number): boolean =>
    optionOf(flow, hook, name).some(
      (callback) => (parametersOf(flow, [callback])?.length ?? Infinity) > index,
    );
  const hasOtherReaders =
    takesVariables('onMutate', 0) ||
    takesVariables('onSuccess', 1) ||
    takesVariables('onError', 1) ||
    takesVariables('onSettled', 2);
  return hasOtherReaders ? undefined : parametersOf(flow, mutationFunctions(flow, hook));
}

function fetched(flow: Flow, query: Call): Origin[] {
  const given = ['initialData', 'placeholderData'].flatMap((name) => optionOf(flow, query, name));
  return orOpaque([
    ...resultsFor(flow, queryFunctions(flow, query), query.site, passContext(flow)),
    ...given.flatMap((data) => valueOrResult(flow, data)),
    ...writtenUnder(flow, 'setQueryData', keysOf(flow, query)),
  ]);
}

function selected(flow: Flow, query: Call): Origin[] {
  const selectors = optionOf(flow, query, 'select');
  return selectors.length > 0
    ? resultsFor(flow, selectors, query.site, () => fetched(flow, query))
    : fetched(flow, query);
}

/** What `getQueryData(key)` may give. */
function cached(flow: Flow, key: Ref): Origin[] {
  const names = headsOf(flow, key);
  const queries = queriesNamed(
    flow,
    callsNamed(flow, ...HOOKS, ...FETCHES, 'prefetchQuery'),
  ).filter((query) =>
    keysOf(flow, query)
      .flatMap((one) => headsOf(flow, one))
      .some((name) => names.includes(name)),
  );
  return orOpaque([
    ...queries.flatMap((query) => fetched(flow, query)),
    ...writtenUnder(flow, 'setQueryData', [key]),
  ]);
}

function mutated(flow: Flow, hook: Call): Origin[] {
  return orOpaque(
    mutationFunctions(flow, hook)
      .flatMap((fn) => flow.results(fn))
      .map(({ from }) => handedOn(from)),
  );
}

function mutatedBy(flow: Flow, site: Ref): Origin[] | undefined {
  const hooks = flow.externals(calleeRef(site), MUTATE).flatMap(({ calls }) => calls.slice(-1));
  return hooks.length > 0 ? hooks.flatMap((hook) => mutated(flow, hook)) : undefined;
}
