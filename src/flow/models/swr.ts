import type { NodePath } from '../../ast/path.js';
import { calleeName, child, descendants, is, sourceOf } from '../../syntax/nodes.js';
import { callsInScript } from '../../syntax/script-index.js';
import { libraryCall } from '../calls.js';
import type { Flow } from '../flow.js';
import { RESULT } from '../forward/access-path.js';
import type { Use } from '../forward/uses.js';
import type { Model } from '../model.js';
import { readProperty } from '../properties.js';
import { callAt, calleeRef, ref, type Call, type Passes, type Ref } from '../ref.js';
import { isTestFile } from '../test-files.js';
import { isExternal, isStep, OPAQUE, UNDEFINED } from '../values.js';
import { bindingOf } from '../variables.js';
import { isSince } from '../versions.js';
import {
  firstArgument,
  objectWith,
  parametersOf,
  resultsFor,
  runFor,
  runsOfMember,
  writtenUnder,
} from './runs.js';
import { handedOn, orOpaque, valueOrResult } from './shared.js';

const HOOK = /^\[swr\](?:\.(?:useSWR\w*|preload))?$/;
const RESULT_OF_HOOK = /^\[swr\](?:\.useSWR\w*)?\(\)$/;
const CONFIG = /^\[swr\]\.SWRConfig$/;
const IMPORTS_SWR = /['"]swr(?:\/\w+)?['"]/;
const STOPPED_SPREADING_IN = '2.0.0';

/** `useSWR(key, fetcher)` calls `fetcher(key)`, and gives its result as `data`. */
export const swr: Model = {
  runs(flow, call, argument, keys) {
    const place = keys.join('.');
    if (/^value\.(?:\(\)\.)?fetcher$/.test(place) && call.is(CONFIG))
      return runsOfGlobalFetcher(flow, call.site.path);
    const isFetcher = (place === '' && argument === 1) || (place === 'fetcher' && argument > 0);
    if (!isFetcher || !call.is(HOOK)) return undefined;
    return isMutation(call.site.path)
      ? runsOfMember(flow, call.site.path, 'trigger', passTriggered(flow, call.site))
      : [runFor(call.site.path, passKey(flow))];
  },

  recipients(flow, call, keys) {
    if (!call.is(HOOK)) return undefined;
    // What a function other than the key returns is data, which goes to the whole cache.
    const isKey =
      !keys.includes(RESULT) || (keys[0] === RESULT && flow.results(call.args[0]).length > 0);
    return isKey ? parametersOf(flow, fetchersOf(flow, call), keys.length === 0) : undefined;
  },

  member(flow, object, name) {
    const [hook] =
      name === 'data' && isExternal(object) && RESULT_OF_HOOK.test(object.signature)
        ? object.calls
        : [];
    if (!hook || isMutation(hook.site.path)) return undefined;
    return orOpaque([
      ...resultsFor(flow, fetchersOf(flow, hook), hook.site, passKey(flow)),
      ...hook.args
        .slice(1)
        .flatMap((options) => flow.propertyRefs(options, 'fallbackData'))
        .map(handedOn),
      ...writtenUnder(flow, 'mutate', hook.args.slice(0, 1)),
      ...runsOfMember(flow, hook.site.path, 'mutate', firstArgument).flatMap((run) =>
        run.kind === 'handoff'
          ? run.call.args.slice(0, 1).flatMap((data) => valueOrResult(flow, data))
          : [],
      ),
    ]);
  },
};

/** Each of the package's hooks is the default export of a module of its own. */
function isMutation(hook: NodePath): boolean {
  const declaration = bindingOf(child(hook, 'callee'))?.path.getStatementParent();
  return /swr\/mutation/.test(declaration ? sourceOf(declaration) : '');
}

const passKey =
  (flow: Flow): Passes =>
  (site, parameter) => {
    const [given] = callAt(site).args;
    if (!given) return [OPAQUE];
    const keys = valueOrResult(flow, given);
    const lists = flow
      .resolve(keys)
      .filter((key) => key.kind === 'object' && is(key.at.path, 'ArrayExpression'));
    const whole = parameter === 0 ? keys : [UNDEFINED];
    if (lists.length === 0) return whole;
    // Version 1 spreads a key that is an array. Where the version is unknown, either may hold.
    const passesWhole = isSince(flow.app, 'swr', STOPPED_SPREADING_IN, site.path);
    const spread = readProperty(flow, lists, String(parameter), given).map((origin) =>
      isStep(origin) ? handedOn(origin.from) : origin,
    );
    if (passesWhole === undefined) return [...whole, ...spread];
    return passesWhole ? whole : spread;
  };

/** `trigger(arg)` calls `fetcher(key, { arg })`. */
const passTriggered =
  (flow: Flow, hook: Ref): Passes =>
  (site, parameter) => {
    if (parameter > 0) return [objectWith('arg', site, callAt(site).args.slice(0, 1))];
    const own = flow
      .externals(calleeRef(site))
      .flatMap(({ calls }) => calls.filter((call) => call.site.path === hook.path));
    return (own.length > 0 ? own : [callAt(hook)]).flatMap(({ args: [key] }) =>
      key ? valueOrResult(flow, key) : OPAQUE,
    );
  };

function ownFetchers(flow: Flow, { args: [, ...rest] }: Call): Ref[] {
  const isOptions = (given: Ref): boolean =>
    flow.values(given).every(({ kind }) => kind === 'object' || kind === 'primitive');
  return rest.flatMap((given, index) =>
    index > 0 || isOptions(given) ? flow.propertyRefs(given, 'fetcher') : given,
  );
}

function fetchersOf(flow: Flow, hook: Call): Ref[] {
  const own = ownFetchers(flow, hook);
  return own.length > 0 ? own : globalFetchers(flow);
}

function globalFetchers(flow: Flow): Ref[] {
  return flow.names
    .parseAll(flow.app.search('<SWRConfig').filter((file) => !isTestFile(file)))
    .flatMap(({ program }) => descendants(program))
    .filter(
      (path) => is(path, 'JSXOpeningElement') && sourceOf(child(path, 'name')) === 'SWRConfig',
    )
    .flatMap((element) => flow.propertyRefs(ref(element), 'value', 'fetcher'));
}

/** Which of several providers is above a hook cannot be told. */
function runsOfGlobalFetcher(flow: Flow, provider: NodePath): Use[] {
  if (globalFetchers(flow).length > 1) return [{ kind: 'escape', path: provider }];
  return flow.names
    .parseAll(flow.app.search(IMPORTS_SWR).filter((file) => !isTestFile(file)))
    .flatMap(callsInScript)
    .filter((call) => /^use[A-Z]/.test(calleeName(call) ?? ''))
    .map((call) => libraryCall(flow, ref(call)))
    .filter((call) => call.args.length > 0 && call.is(HOOK) && ownFetchers(flow, call).length === 0)
    .map(({ site }) => runFor(site.path, passKey(flow)));
}
