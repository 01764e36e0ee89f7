import type { NodePath } from '../../ast/path.js';
import { calleeName, children, is, keyOf, optionalChild, parentOf } from '../../syntax/nodes.js';
import { callsNamed } from '../calls.js';
import type { Flow } from '../flow.js';
import { RESULT } from '../forward/access-path.js';
import { escapesAmong, type Use } from '../forward/uses.js';
import type { LibraryCall, Model } from '../model.js';
import { parameterAt } from '../parameters.js';
import { callAt, calleeRef, ref, type Call, type Passes, type Ref } from '../ref.js';
import { extend, external, isCallable, OPAQUE, step } from '../values.js';
import { firstArgument, parametersOf, runFor, runsAmong, runsOfMember } from './runs.js';
import { handedOn, orOpaque } from './shared.js';

const API = String.raw`^\[@reduxjs/toolkit\]\.createApi`;
const CREATE_API = new RegExp(`${API}$`);
const INJECTS = new RegExp(String.raw`${API}\(\)(?:\.\w+Endpoints\(\))*\.injectEndpoints$`);
const DEFINES = new RegExp(
  String.raw`${API}\(\).*<endpoints:0>\.(?:query|mutation|infiniteQuery)$`,
);
const RETRY = /^\[@reduxjs\/toolkit\]\.retry$/;
const FETCH_BASE_QUERY = /^\[@reduxjs\/toolkit\]\.fetchBaseQuery\(\)$/;
/** What a base query gets after the request. It has `getState`. */
const LIFECYCLE = extend(external('[@reduxjs/toolkit]'), '.baseQueryApi');

/** RTK Query calls an endpoint's `query` with the hook's argument, and the `baseQuery` with the result. */
export const rtkQuery: Model = {
  call(_flow, call) {
    const [first] = call.args;
    return first && call.is(RETRY) ? [step('operand', first)] : undefined;
  },

  runs(flow, call, _argument, keys) {
    const place = keys.join('.');
    if (place === 'baseQuery' && call.is(CREATE_API)) return runsOfBaseQuery(flow, call);
    if ((place !== 'query' && place !== 'queryFn') || !call.is(DEFINES)) return undefined;
    const passes: Passes = (site, parameter) => {
      if (parameter === 3) return baseQueriesOf(flow, call.site).map(handedOn);
      if (parameter > 0) return [LIFECYCLE];
      return site.path === call.site.path ? [OPAQUE] : firstArgument(site, parameter);
    };
    const runs = runsOfEndpoint(flow, call, passes);
    const isSeen = runs.length > 0 && runs.every(({ kind }) => kind === 'handoff');
    return [
      ...runs.filter(({ kind }) => kind === 'handoff'),
      ...(isSeen ? [] : [runFor(call.site.path, passes)]),
    ];
  },

  recipients(flow, call, keys) {
    if (keys.join() === 'endpoints' && (call.is(CREATE_API) || call.is(INJECTS))) return [];
    if (keys[0] !== 'query' || keys[1] !== RESULT || !call.is(DEFINES)) return undefined;
    const baseQueries = baseQueriesOf(flow, call.site);
    const isBuiltIn =
      baseQueries.length > 0 &&
      baseQueries.every((one) => flow.externals(one, FETCH_BASE_QUERY).length > 0);
    return isBuiltIn ? [] : parametersOf(flow, baseQueries);
  },
};

/** Whether a call looks like `build.query({ … })`. */
export function mayDefineEndpoint(call: NodePath): boolean {
  return (
    /^(?:query|mutation|infiniteQuery)$/.test(calleeName(call) ?? '') &&
    is(children(call, 'arguments')[0], 'ObjectExpression')
  );
}

/** The `baseQuery` of the API that a call defines an endpoint of. */
export function baseQueriesOf(flow: Flow, endpoint: Ref): Ref[] {
  return flow
    .externals(calleeRef(endpoint), DEFINES)
    .flatMap(({ calls }) => calls[0]?.args.slice(0, 1) ?? [])
    .flatMap((options) => flow.propertyRefs(options, 'baseQuery'));
}

/** The requests, as URLs or as options, that an endpoint hands to its base query. */
export function queriesOf(flow: Flow, endpoint: Ref): Ref[] {
  return optionOf(flow, callAt(endpoint), 'query')
    .flatMap((query) => flow.results(query))
    .map(({ from }) => from);
}

function optionOf(flow: Flow, { args: [options] }: Call, name: string): Ref[] {
  return options ? flow.propertyRefs(options, name) : [];
}

function runsOfBaseQuery(flow: Flow, api: Call): Use[] {
  const passes: Passes = (site, parameter) =>
    parameter === 0 ? orOpaque(queriesOf(flow, site).map(handedOn)) : [LIFECYCLE];
  return endpointsOf(flow, api).flatMap((use): Use | Use[] => {
    if (use.kind !== 'call') return use;
    const own = optionOf(flow, use.call, 'queryFn');
    if (own.length === 0) return runFor(use.call.site.path, passes);
    // An endpoint's own `queryFn` gets the base query as its fourth argument.
    return own
      .flatMap((fn) => flow.values(fn))
      .flatMap((fn): Use | Use[] => {
        const path = parameterAt(fn, 3);
        if (path) return { kind: 'holder', path };
        return isCallable(fn) ? [] : { kind: 'escape', path: use.call.site.path };
      });
  });
}

/** The calls that define an API's endpoints, and the places where more may be defined. */
function endpointsOf(flow: Flow, api: Call): Use[] {
  const escape = ({ site }: Call): Use => ({ kind: 'escape', path: site.path });
  const injections = callsNamed(flow, 'injectEndpoints').map((call) => ({
    call,
    apis: flow.externals(calleeRef(call.site), INJECTS).map(({ calls }) => calls[0]?.site.path),
  }));
  const own = injections.filter(({ apis }) => apis.includes(api.site.path)).map(({ call }) => call);
  const defined = [api, ...own].flatMap((call) => {
    const functions = optionOf(flow, call, 'endpoints');
    const builders = parametersOf(flow, functions);
    if (!builders) return escape(call);
    return builders.flatMap((builder) =>
      ['query', 'mutation', 'infiniteQuery'].flatMap((key) => {
        const sightings = flow.sightings(builder, { key, value: builder, inner: undefined });
        return [
          ...sightings.filter((one) => one.kind === 'call'),
          ...(escapesAmong(sightings).length > 0 ? [escape(call)] : []),
        ];
      }),
    );
  });
  return [
    ...defined,
    ...injections.filter(({ apis }) => apis.length === 0).map(({ call }) => escape(call)),
  ];
}

/** The app's calls of the hooks that are generated for an endpoint, and of its `initiate`. */
function runsOfEndpoint(flow: Flow, endpoint: LibraryCall, passes: Passes): Use[] {
  const name = keyOf(parentOf(endpoint.site.path));
  if (name === undefined || endpoint.name === 'infiniteQuery') return [];
  const title = name.charAt(0).toUpperCase() + name.slice(1);
  const [api] = flow.externals(calleeRef(endpoint.site), DEFINES)[0]?.calls ?? [];
  const readsOf = (key: string): NodePath[] =>
    flow.names
      .find('read', key)
      .filter((read) => !read.isA('ModuleSpecifier'))
      .map((read) => optionalChild(read, 'value') ?? read)
      .filter((read) =>
        flow.externals(ref(read)).some(({ calls }) => calls[0]?.site.path === api?.site.path),
      );
  const direct = (key: string): Use[] =>
    readsOf(key).flatMap((hook) => runsAmong(flow.sightings(hook), passes));
  const triggered = (key: string): Use[] =>
    direct(key).flatMap((run) =>
      run.kind === 'handoff' ? runsOfMember(flow, run.call.site.path, '0', passes) : run,
    );
  const byName = readsOf(name).flatMap((read): Use[] => {
    const call = parentOf(parentOf(read));
    const member = keyOf(parentOf(read)) ?? '';
    if (/^(?:select|match\w+)$/.test(member)) return [];
    const isRun = /^(?:initiate|useQuery)$/.test(member) && parentOf(read).key === 'callee';
    return [isRun ? runFor(call, passes) : { kind: 'escape', path: read }];
  });
  return endpoint.name === 'query'
    ? [...direct(`use${title}Query`), ...triggered(`useLazy${title}Query`), ...byName]
    : [...triggered(`use${title}Mutation`), ...byName];
}
