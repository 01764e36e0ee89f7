import type { NodePath } from '../../../src/ast/path.js';
import { rewritten, type Replacement } from '../../../src/edit/code/draft.js';
import { importLike } from '../../../src/edit/code/imports.js';
import { renamedKey } from '../../../src/edit/code/keys.js';
import { siblingName } from '../../../src/edit/code/names.js';
import { printString, standsAlone, tight } from '../../../src/edit/code/print.js';
import { isPure, meansTheSameAt } from '../../../src/edit/code/reach.js';
import { styleAt } from '../../../src/edit/code/style.js';
import { calledFunctions } from '../../../src/flow/calls.js';
import { ref, type Ref } from '../../../src/flow/ref.js';
import { bindingOf, writesOf } from '../../../src/flow/variables.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import {
  child,
  children,
  contains,
  enclosingFunction,
  is,
  isAsyncFunction,
  isCall,
  isCast,
  isClass,
  isConcatenation,
  isMember,
  isTarget,
  keyOf,
  nameOf,
  parentOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { idEdges, placesOn, type Route } from '../../../src/trace/routes.js';
import { coversEveryLogin, isReadySibling } from '../held-tokens.js';
import { isRepeatable } from '../repeatable.js';
import { siblingBeside, siblingOf } from './expression.js';
import { directRead } from './storage.js';

/** The sibling of a call of one of the app's functions, which itself stays as it is. */
export function callSibling(rewrite: Rewrite, route: Route): string {
  const { path } = route.at;
  const handedIn = tokensHandedIn(route);
  if (handedIn.length === 0)
    return rewrite.draft.firstOf(
      () => existingGetter(rewrite, route),
      () => readThroughGetter(rewrite, route),
      () => inlined(rewrite, route),
    );
  // A function that keeps its argument must go on getting the ID token.
  if (!isRepeatable(rewrite.flow, path)) tooComplex(path);
  return rewritten(
    path,
    handedIn.map((given): Replacement => [given.path, siblingOf(rewrite, given)]),
  );
}

/** The arguments of a call through which the token reaches its result. */
function tokensHandedIn(route: Route): Ref[] {
  const inArguments = ({ at }: Route): boolean =>
    children(route.at.path, 'arguments').some((given) => contains(given, at.path));
  const entering = placesOn(route)
    .filter((place) => !inArguments(place))
    .flatMap(idEdges)
    .filter(({ via, route: from }) => via !== 'variable' && inArguments(from));
  return unique(
    entering.map((edge) => edge.route.at),
    ({ path }) => path,
  );
}

/** `getAccessToken()` for `getIdToken()`, where the app has both and they are alike. */
function existingGetter(rewrite: Rewrite, { at: { path } }: Route): string {
  const { flow, draft } = rewrite;
  const callee = child(path, 'callee');
  const [original = tooComplex(path)] = calledFunctions(flow, ref(path));
  const name = siblingName(keyOf(callee) ?? nameOf(callee) ?? '');
  const binding = bindingOf(callee, name) ?? bindingOf(parentOf(original), name);
  const [declared] = binding ? writesOf(binding) : [];
  const getters = isMember(callee)
    ? flow.propertyRefs(ref(child(callee, 'object')), name)
    : declared
      ? [ref(declared)]
      : [];
  const functions = getters
    .flatMap((at) => flow.values(at))
    .flatMap((value) => (value.kind === 'function' ? value.at.path : []));
  const isAlike = (fn: NodePath): boolean =>
    givesPromise(fn) === givesPromise(original) &&
    children(fn, 'params').length === children(original, 'params').length;
  const fits =
    functions.length > 0 &&
    functions.every(isAlike) &&
    isReadySibling(rewrite, getters, [ref(path)]) &&
    coversEveryLogin(rewrite, getters, ref(path));
  // A getter that renews the session or ends it must still run.
  if (!fits || !isRepeatable(flow, path)) tooComplex(path);
  // The app may have left its own key or field out of the sign-out.
  for (const { route } of idEdges(rewrite.survey.routes.of(ref(path))))
    draft.firstOf(
      () => siblingBeside(rewrite, route.at.path),
      () => '',
    );
  if (isMember(callee)) return rewritten(path, [renamedKey(callee, name)]);
  if (declared && !bindingOf(callee, name)) importLike(flow, draft, declared, path);
  return rewritten(path, [[callee, name]]);
}

/** What a getter of one field or variable returns, where the call can name that too. */
function inlined(rewrite: Rewrite, route: Route): string {
  const call = route.at.path;
  const [edge, ...others] = idEdges(route);
  // What a reader of storage gives was written long ago, by code that may not have run on this page.
  const returned =
    edge?.via === 'return' && others.length === 0 ? edge.route.at.path : tooComplex(call);
  const isOwn = !isMember(returned) || sourceOf(call).startsWith('this.');
  const isPlain =
    edge &&
    isPure(returned) &&
    isPlainWay(route, edge.route) &&
    !givesPromise(enclosingFunction(returned) ?? returned);
  return isOwn && isPlain && meansTheSameAt(returned, call)
    ? siblingBeside(rewrite, returned)
    : tooComplex(call);
}

const givesPromise = (fn: NodePath): boolean =>
  isAsyncFunction(fn) || /\bPromise\b|\.then\(/.test(sourceOf(fn));

/** Reads the sibling key at the call, where a getter gives what it has just read from storage. */
function readThroughGetter(rewrite: Rewrite, route: Route): string {
  const { path } = route.at;
  const read = storageReadBehind(route) ?? tooComplex(path);
  const fn = enclosingFunction(read.at.path);
  const isDelayed = placesOn(route).some(({ at, from }) =>
    from.some(
      ({ via, route: earlier }) =>
        via === 'return' &&
        !is(parentOf(at.path), 'AwaitExpression') &&
        givesPromise(enclosingFunction(earlier.at.path) ?? earlier.at.path) &&
        placesOn(earlier).includes(read),
    ),
  );
  if (isDelayed && !is(parentOf(path), 'AwaitExpression')) tooComplex(path);
  // A key's constant may be private.
  const isSameClass = read.at.path.findParent(isClass) === path.findParent(isClass);
  const sibling =
    isSameClass && meansTheSameAt(read.at.path, path) && read.at.frame?.call.args.length === 0
      ? siblingBeside(rewrite, read.at.path)
      : directRead(rewrite, read, path);
  // A getter may promise a string, where storage may give `null`.
  const isTyped =
    styleAt(path).isTypeScript &&
    !is(
      parentOf(path),
      'TemplateLiteral',
      'BinaryExpression',
      'TSNonNullExpression',
      'TSAsExpression',
    );
  const code =
    isTyped && fn && /\bthrow\b|!(?![=\w(])| as |\|\||\?\?/.test(sourceOf(fn))
      ? `${sibling}!`
      : sibling;
  const value = placesOn(route).some(
    ({ at }) => isBearer(at.path) && !placesOn(read).some((one) => one.at === at),
  )
    ? printString(['Bearer ', tight(sibling)], styleAt(path))
    : code;
  if (isPlainWay(route, read))
    return isConcatenation(parentOf(path)) && value !== code ? tooComplex(path) : value;
  // The getter may check the session, renew it or end it, so it still runs first.
  if (is(parentOf(path), 'AwaitExpression')) tooComplex(path);
  const checked = `${sourceOf(path)} && ${value}`;
  return standsAlone(path) ? checked : `(${checked})`;
}

/** The one read of storage whose value, unchanged and unkept, a place has. */
function storageReadBehind(place: Route, seen: readonly Route[] = []): Route | undefined {
  const edges = idEdges(place);
  if (edges.length > 0 && edges.every(({ via }) => via === 'storage')) return place;
  const [only, ...others] = edges;
  if (!only || others.length > 0 || seen.includes(place)) return undefined;
  const { path } = place.at;
  const isLocal =
    bindingOf(path)?.scope.getFunctionParent()?.path === enclosingFunction(path) &&
    enclosingFunction(path) !== undefined;
  const passes =
    only.via === 'return' ||
    ((only.via === 'variable' || (only.via === 'assignment' && isTarget(path))) && isLocal) ||
    (only.via === 'operand' &&
      (isCast(path) ||
        isBearer(path) ||
        is(path, 'LogicalExpression', 'ConditionalExpression', 'AwaitExpression')));
  return passes ? storageReadBehind(only.route, [...seen, place]) : undefined;
}

/** Whether each function on the way does nothing but return the next one's result. */
function isPlainWay(place: Route, read: Route): boolean {
  const [edge] = idEdges(place);
  if (place === read || !edge) return true;
  const { path } = edge.route.at;
  const body = path.key === 'body' ? path : parentOf(parentOf(path));
  const isWhole =
    edge.via !== 'return' || (parentOf(body).isFunction() && children(body, 'body').length <= 1);
  const isTested =
    is(path, 'ConditionalExpression') ||
    (is(path, 'LogicalExpression') && !isCall(child(path, 'left')));
  return isWhole && !isTested && isPlainWay(edge.route, read);
}

const isBearer = (path: NodePath): boolean =>
  isConcatenation(path) && /^(?:['"]Bearer ['"] \+ |`Bearer \$\{[^]*\}`$)/.test(sourceOf(path));
