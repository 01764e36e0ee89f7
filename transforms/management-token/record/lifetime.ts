import type { NodePath } from '../../../src/ast/path.js';
import { SERVER_SDKS } from '../../../src/auth0/server-sdks.js';
import { mayBeSame } from '../../../src/flow/assignments.js';
import { membersOf } from '../../../src/flow/properties.js';
import { ref, type Ref } from '../../../src/flow/ref.js';
import type { StorageAccess } from '../../../src/flow/storage.js';
import { OVER_BUDGET, type Value } from '../../../src/flow/values.js';
import { AUTHORIZATION } from '../../../src/http/clients.js';
import { Refusal } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { scriptOf } from '../../../src/project/script.js';
import type { App } from '../../../src/project/types.js';
import {
  child,
  is,
  isMember,
  keyOf,
  optionalChild,
  parentOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { carries, placesOn, sourcesOn, type Route } from '../../../src/trace/routes.js';
import { sdkValue } from '../../../src/trace/sdk-values.js';
import { isRefilled, KEEPS_IN_MEMORY, mayBeSaved } from '../persistence.js';
import { refuseIfSwept } from '../sweeps.js';
import { patternPropertyOf } from '../readers.js';
import { loadersOf, mayBeReadOnServer } from '../server.js';

export const SHORTEST_FIRST = ['memory', 'sessionStorage', 'localStorage', 'async'] as const;

/** Where the record must live to last as long as the ID token does. */
export interface Lifetime {
  readonly kind: (typeof SHORTEST_FIRST)[number];
  /** The writes that make the ID token survive a reload. */
  readonly writes: readonly StorageAccess[];
}

/** Libraries that save a store, or a piece of state, where no trace sees it. */
const PERSISTS_STATE =
  /(?:redux|vuex|mobx|pinia)[\w-]*-persist|persistedstate|store-localstorage|ngxs\/storage-plugin|svelte-persisted|\bpersist(?:\(|: *(?:true|\{))|\b(?:use(?:Local|Session)?Storage(?:State)?|useCookies?|atomWithStorage)[(<]/;
/** The app's own code that saves a store whenever it changes. */
const SAVES_STORE =
  /(?:\b(?:subscribe|sub|watch|onSet|onChange|autorun|reaction|onSnapshot)|[eE]ffect)\((?:[^]{0,300}?)Storage\.setItem\(\s*(?:[\w$]|['"`][^'"`]*(?:token|jwt|auth|session|state|store|user|app|root)|[^,]*,\s*JSON)/i;
const HAS_STORE =
  /pinia|redux|vuex|zustand|mobx|valtio|ngrx|Reducer\b|\b(?:action\.type|reactive\()/;
export const ASYNC_STORAGE = /['"]@react-native-(?:community|async-storage)\/async-storage['"]/;
const IMPORTS_NATIVE = /(?:from |require\()['"]@?(?:react-native|expo)\b/;
/** Areas with no web storage beside them, or too well guarded to be copied out of. */
const CLOSED_AREAS = ['SecureStore', 'MMKV', 'settings file'];
const BROWSER_CODE =
  /\b(?:window|document|location|localStorage|sessionStorage|angular)\.|['"](?:p?react|vue|svelte|@angular\/\w+)['"]/;
const NAMES_STORE = /state|store|session|auth\b/i;
const MAX_DEPTH = 4;

export const isPersistedUnseen = (rewrite: Rewrite, route: Route): boolean =>
  rewrite.flow.app.search(PERSISTS_STATE).length > 0 ||
  crossesUnknownLibrary(rewrite, route) ||
  savedProperty(rewrite, route) !== undefined;

export function lifetimeOf(rewrite: Rewrite, route: Route): Lifetime {
  const { app } = rewrite.flow;
  const stored = valuesStored(rewrite, route);
  const own = writesOfValues(rewrite, stored);
  const all = rewrite.survey.storage();
  const verdicts = all.map((write) => own.includes(write) || mayStoreToken(rewrite, route, write));
  const writes = all.filter((_, index) => verdicts[index]);
  for (const { key } of writes) refuseIfSwept(rewrite.flow, key);
  const areas = writes.map(({ area }) => area.name);
  // What saves some other store has no hold on a token that stays in variables and fields.
  const onRoute = placesOn(route).map(({ at }) => scriptOf(at.path).file);
  const plugins = isInStore(route)
    ? [...app.search(PERSISTS_STATE), ...app.search(SAVES_STORE)]
    : app.search(PERSISTS_STATE).filter((file) => onRoute.includes(file));

  const isInFile = stored.some(({ path }) => !writes.some(({ value }) => value?.path === path));
  const goesToOtherTabs = onRoute.some(({ text }) => text.includes('BroadcastChannel'));
  const untraced = all[verdicts.indexOf(undefined)]?.site;
  const guessed =
    areas.length + plugins.length === 0 ? (savedProperty(rewrite, route) ?? untraced) : undefined;
  const crosses = crossesUnknownLibrary(rewrite, route);
  const unseen =
    guessed ?? (crosses && areas.length + plugins.length === 0 ? route.at.path : undefined);
  if (guessed || goesToOtherTabs || crosses) areas.push('localStorage');
  if (areas.length + plugins.length === 0 && !isInFile) return { kind: 'memory', writes };

  const isNative = areas.includes('AsyncStorage') || app.search(IMPORTS_NATIVE).length > 0;
  const isClosed =
    isInFile ||
    areas.some((area) => CLOSED_AREAS.includes(area)) ||
    app.search('node-localstorage').length > 0 ||
    (writes.length === 0 && !isNative && !runsInBrowser(app, route));
  if (isClosed || (isNative && app.search(ASYNC_STORAGE).length === 0))
    throw new Refusal(
      'route-too-complex',
      writes[0]?.site ?? route.at.path,
      'It must be saved where the ID token is.',
    );
  if (
    mayBeReadOnServer(app, [
      ...onRoute,
      ...plugins.filter(({ text }) => text.includes('persistedstate')),
    ])
  )
    throw new Refusal(
      'route-too-complex',
      route.at.path,
      'A cookie may bring the ID token to a server that renders the page, and has no web storage.',
    );
  if (isNative) return { kind: 'async', writes };
  if (unseen) rewrite.caveat('tokens-now-stored', unseen);
  const isPerTab =
    areas.every((area) => area === 'sessionStorage') &&
    plugins.every(({ text }) => /sessionStorage|storage\/session/i.test(text));
  return { kind: isPerTab ? 'sessionStorage' : 'localStorage', writes };
}

/** A password grant works in Node too, which has no web storage. */
function runsInBrowser(app: App, route: Route): boolean {
  return (
    sourcesOn(route).some(
      (source) => source.kind === 'sdk' && !SERVER_SDKS.includes(source.value.sdk),
    ) ||
    placesOn(route).some(({ at }) =>
      [...loadersOf(app, scriptOf(at.path).file)].some(
        ({ kind, text }) => kind === 'page' || BROWSER_CODE.test(text),
      ),
    )
  );
}

function isInStore(route: Route): boolean {
  return placesOn(route).some(
    ({ at, from }) =>
      from.some(({ via }) => via === 'library') || HAS_STORE.test(scriptOf(at.path).file.text),
  );
}

/** Any other library that the token comes out of may have kept it across a reload. */
function crossesUnknownLibrary({ flow }: Rewrite, route: Route): boolean {
  return placesOn(route)
    .filter(({ starts }) => starts.some(({ kind }) => kind === 'unknown'))
    .flatMap(({ at }) => flow.externals(at))
    .some((value) => !sdkValue(value) && !KEEPS_IN_MEMORY.test(value.root));
}

/** For a token that is not seen to be stored: the property or the object that may be saved all the same. */
function savedProperty(rewrite: Rewrite, route: Route): NodePath | undefined {
  const isSaved = ({ path, frame }: Ref): boolean => {
    const isAssigned = path.key === 'right' && is(parentOf(path), 'AssignmentExpression');
    const target = isAssigned ? child(parentOf(path), 'left') : path;
    return (
      isAssigned &&
      isMember(target) &&
      !AUTHORIZATION.includes(keyOf(target) ?? '') &&
      mayBeSaved(rewrite.flow, ref(child(target, 'object'), frame), keyOf(target) ?? '')
    );
  };
  const places = valuesStored(rewrite, route).length > 0 ? [] : placesOn(route);
  const isRestored = (object: Ref): boolean =>
    rewrite.flow.values(object).some((owner) => isRefilled(rewrite.flow, owner));
  const found =
    places.map(({ at }) => at).find(isSaved) ??
    places.flatMap((place) => objectOf(place) ?? []).find(isRestored);
  return found?.path;
}

/** A wrapper writes every key from one expression, so its run tells them apart, where that is known. */
export function writesOfValues({ survey }: Rewrite, values: readonly Ref[]): StorageAccess[] {
  const writes = survey.storage();
  const found = values.flatMap(({ id, path }) => {
    const atPlace = writes.filter(({ value }) => value?.path === path);
    const inRun = atPlace.filter(({ value }) => value?.id === id);
    return atPlace.filter(({ key }) => inRun.length === 0 || inRun.some((one) => one.key === key));
  });
  return writes.filter((write) => found.includes(write));
}

/** What is put into storage on the token's way: the token itself, or an object that it is later read from. */
export function valuesStored({ survey: { routes } }: Rewrite, route: Route): Ref[] {
  const places = new Set(placesOn(route));
  for (const place of places) {
    // The record is written again wherever the login's result is read.
    const object = place.starts.some(({ kind }) => kind === 'id') ? undefined : objectOf(place);
    for (const further of object ? placesOn(routes.of(object)) : []) places.add(further);
  }
  return [...places].flatMap(({ from }) =>
    from.flatMap(({ via, route: value }) => (via === 'storage' ? value.at : [])),
  );
}

/** The object that a place is a member of. */
function objectOf({ at: { path, frame } }: Route): Ref | undefined {
  const property = patternPropertyOf(path);
  const object = isMember(path) ? child(path, 'object') : property && parentOf(property);
  return object && ref(object, frame);
}

function isReadFrom({ flow }: Rewrite, route: Route, object: Value): boolean {
  return placesOn(route)
    .flatMap((place) => objectOf(place) ?? [])
    .some((at) => flow.values(at).some((other) => mayBeSame(flow, object, other)));
}

/** A wrapper's writes come from all over an app, so the search is limited. `undefined` says that it gave up. */
function mayStoreToken(
  rewrite: Rewrite,
  route: Route,
  { value, key }: StorageAccess,
): boolean | undefined {
  if (!value) return false;
  const holds = rewrite.flow.tryAt(value.path, () => mayHoldToken(rewrite, route, value));
  return holds ?? (NAMES_STORE.test(`${key} ${sourceOf(value.path)}`) || undefined);
}

/**
 * A saved store may come back in a way that the trace does not model, and a record in memory would
 * then be empty. So an object that may have the token in it counts, whether or not it is seen to be read.
 */
function mayHoldToken(rewrite: Rewrite, route: Route, at: Ref, depth = 0): boolean | undefined {
  const { flow, survey } = rewrite;
  if (depth > 0 && carries(survey.routes.of(at), 'id')) return true;
  const holds = (part: Ref): boolean | undefined =>
    depth >= MAX_DEPTH || mayHoldToken(rewrite, route, part, depth + 1);
  // Code that saves the token's store must be able to get at it.
  const mayBeItsStore = (name: string): boolean =>
    NAMES_STORE.test(name) &&
    placesOn(route).some((place) =>
      loadersOf(flow.app, scriptOf(place.at.path).file).has(scriptOf(at.path).file),
    );

  return maySome(flow.values(at), (value) => {
    switch (value.kind) {
      case 'object':
        // The token may be put into it long after it is made.
        if (isReadFrom(rewrite, route, value)) return true;
        return maySome(membersOf(value.at), ({ path, frame }) =>
          holds(
            ref(optionalChild(path, 'value') ?? optionalChild(path, 'argument') ?? path, frame),
          ),
        );
      case 'merged':
        return maySome(value.sources, holds);
      case 'instance':
        return true;
      case 'external':
        return !sdkValue(value) && mayBeItsStore(value.signature);
      case 'unknown':
        return mayBeItsStore(sourceOf(at.path)) || (value === OVER_BUDGET ? undefined : false);
      default:
        return false;
    }
  });
}

/** `some` for a test that may give no answer. */
function maySome<T>(
  items: readonly T[],
  test: (item: T) => boolean | undefined,
): boolean | undefined {
  let isOpen = false;
  for (const item of items) {
    const answer = test(item);
    if (answer) return true;
    isOpen ||= answer === undefined;
  }
  return isOpen ? undefined : false;
}
