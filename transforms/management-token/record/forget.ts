import type { NodePath } from '../../../src/ast/path.js';
import { insertEffect } from '../../../src/edit/code/insert.js';
import { calledFunctions } from '../../../src/flow/calls.js';
import { parametersBehind } from '../../../src/flow/contexts.js';
import { ref } from '../../../src/flow/ref.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { Refusal } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import { scriptOf } from '../../../src/project/script.js';
import {
  calleeName,
  child,
  children,
  contains,
  definedName,
  descendants,
  enclosingFunction,
  is,
  isCall,
  isFunction,
  isMember,
  keyOf,
  nameOf,
  optionalChild,
  parentOf,
  receiverOf,
  sourceOf,
  startOf,
} from '../../../src/syntax/nodes.js';
import { carries, placesOn, type Route } from '../../../src/trace/routes.js';
import { RECORD } from '../../../src/trace/token-record.js';
import { accessesOf, servesOtherKeys } from '../siblings/storage-keys.js';
import { isAssignedInMarkup } from '../visibility.js';
import type { Lifetime } from './lifetime.js';
import { callRecord } from './module.js';

const SIGN_OUT = /(?:log|sign)(?:ged|ed)?(?:user)?[_ -]?(?:out|off)/i;
const EMPTY = /^(?:null|undefined|''|"")$/;
const MAKES_STATE = /^(?:use[A-Z]|create|(?:ref|reactive|signal|writable)$)/;

/**
 * Empties the record where the user signs out. Emptying it while the ID token is still in use would
 * break the calls, so a removal that may be less than a sign-out is left to a person.
 */
export function forgetAtSignOut(
  rewrite: Rewrite,
  routes: readonly Route[],
  { kind, writes }: Lifetime,
): void {
  const { flow, draft } = rewrite;
  const places = unique(routes.flatMap(placesOn));
  const keys = unique(writes, ({ area, key }) => `${area.name} ${key}`);
  const removing = keys.flatMap((key) => accessesOf(rewrite, key)).filter(({ value }) => !value);
  const removals = removing.map(({ site }) => site);
  const doubtful = removing
    .filter((removal) => servesOtherKeys(rewrite, removal) && !isInFixedLoop(removal.site))
    .map(({ site }) => site);
  const endsSession = (effect: NodePath): boolean =>
    keys.length === 1 && removals.includes(effect) && !doubtful.includes(effect);
  const resets = places
    .map(({ at }) => at.path)
    .filter((path) => EMPTY.test(sourceOf(path)) && !isInitial(path));
  const signOutCases = casesThatSignOut(places);
  const isSignOut = (effect: NodePath): boolean =>
    (isInSignOut(rewrite, effect) || endsSession(effect)) &&
    !(isCall(effect) && places.some(({ at }) => at.path === effect)) &&
    !isFollowedByLogin(rewrite, effect, places);

  const signOuts = [
    ...[...removals, ...resets.flatMap((reset) => effectOf(reset) ?? [])].filter(isSignOut),
    ...resets.flatMap((reset) => signOutActions(rewrite, reset, kind !== 'memory')),
    ...signOutCases.flatMap((label) => signOutActions(rewrite, label, false)),
  ];
  // Where the stored token goes, its copies in memory need no second call.
  const effects = signOuts.some((one) => removals.includes(one))
    ? signOuts.filter((one) => removals.includes(one))
    : signOuts;
  const needed = unique(
    effects.length > 0 || kind === 'memory' ? effects : signOutsByName(places),
    blockOf,
  );
  const forgotten = needed.filter((effect) =>
    draft.firstOf(
      () => forgetBeside(rewrite, effect),
      () => false,
    ),
  );

  const clears = flow.names
    .findWhere('call', 'clear', `${kind}\\.clear\\(`)
    .filter((call) => sourceOf(call).endsWith(`${kind}.clear()`));
  const early = clears.find((call) => isFollowedByLogin(rewrite, call, places));
  if (early)
    throw new Refusal(
      'route-too-complex',
      early,
      'This would empty the record that the login has just filled.',
    );
  const maySignOut =
    removals.length + resets.length + signOutCases.length > 0 ||
    (kind !== 'memory' && flow.app.search(SIGN_OUT).length > 0);
  const isUnseen =
    (kind !== 'memory' && forgotten.length < needed.length) ||
    doubtful.some((removal) => !signOuts.includes(removal)) ||
    (forgotten.length === 0 && maySignOut && clears.length === 0) ||
    unique(places.flatMap(({ at }) => holderName(at.path) ?? [])).some((name) =>
      isAssignedInMarkup(flow, name),
    );
  const login = places.find(({ starts }) => starts.some((token) => token.kind === 'id'));
  if (isUnseen && login) rewrite.caveat('sign-out-unseen', login.at.path);
}

/** A loop over keys that no caller chooses removes each of them whenever it runs. */
function isInFixedLoop(removal: NodePath): boolean {
  const loop = removal.find((path) => is(path, 'ForOfStatement') || calleeName(path) === 'forEach');
  const list = loop && (optionalChild(loop, 'right') ?? receiverOf(loop));
  return list ? parametersBehind([list]).length === 0 : false;
}

/** The `case LOGOUT` of each reducer on the token's way, which may drop the token without naming it. */
function casesThatSignOut(places: readonly Route[]): NodePath[] {
  return unique(
    places.flatMap(({ at }) => at.path.findParent((path) => is(path, 'SwitchStatement')) ?? []),
  )
    .flatMap((choice) => children(choice, 'cases'))
    .flatMap((branch) => optionalChild(branch, 'test') ?? [])
    .filter(
      (label) =>
        SIGN_OUT.test(sourceOf(label)) &&
        !/fail|error|request|start|pending/i.test(sourceOf(label)),
    );
}

/** The first step of each function on the token's way that is called just `logout` or `signOut`, and asks nothing. */
function signOutsByName(places: readonly Route[]): NodePath[] {
  return unique(places.map(({ at }) => scriptOf(at.path)))
    .flatMap(({ program }) => descendants(program))
    .filter((fn) => isFunction(fn) && /^(?:log|sign)_?out$/i.test(definedName(fn)))
    .filter((fn) => !/\b(?:if|confirm|dialog|modal)|=>.*=>|\?/is.test(sourceOf(fn)))
    .flatMap((fn) => {
      const body = child(fn, 'body');
      const [first] = is(body, 'BlockStatement') ? children(body, 'body') : [];
      const effect = first ? optionalChild(first, 'expression') : body;
      return effect?.isExpression() ? effect : [];
    });
}

function holderName(path: NodePath): string | undefined {
  if (!isMember(path)) return nameOf(path);
  return keyOf(path) === 'value' ? holderName(child(path, 'object')) : keyOf(path);
}

const blockOf = (effect: NodePath): NodePath | null =>
  effect.findParent(
    (path) => path.isFunction() || is(path, 'BlockStatement', 'SwitchCase', 'Program'),
  );

function forgetBeside(rewrite: Rewrite, effect: NodePath): boolean {
  if (sourceOf(enclosingFunction(effect) ?? effect).includes(RECORD.forget)) return true;
  const loop = effect.findParent((path) => calleeName(path) === 'forEach');
  insertEffect(rewrite.draft, loop ?? effect, `${callRecord(rewrite, 'forget', effect)}()`, {
    goesFirst: true,
  });
  return true;
}

/** What takes a value, or the literal around it. */
const takerOf = (value: NodePath): NodePath =>
  value.findParent((path) => !is(path, 'ObjectProperty', 'ObjectExpression')) ?? value;

/** What state starts as, or falls back to. */
function isInitial(value: NodePath): boolean {
  const fn = enclosingFunction(value);
  const taker = takerOf(value);
  return (
    !fn ||
    /^(?:constructor|data|state|getInitialState)$/.test(definedName(fn)) ||
    is(
      taker,
      'VariableDeclarator',
      'AssignmentPattern',
      'LogicalExpression',
      'ConditionalExpression',
      'NewExpression',
    ) ||
    MAKES_STATE.test(calleeName(taker) ?? '') ||
    value.key === 'argument' ||
    (taker === fn && !SIGN_OUT.test(definedName(fn)))
  );
}

/** The assignment or call that empties a place. A reducer's result is none, and must stay pure. */
function effectOf(value: NodePath): NodePath | undefined {
  const taker = takerOf(value);
  const isInReducer = value.findParent((path) => keyOf(path) === 'reducers') !== null;
  return is(taker, 'AssignmentExpression', 'CallExpression') &&
    calleeName(taker) !== 'assign' &&
    !isInReducer
    ? taker
    : undefined;
}

/**
 * Where the action is made by which a reducer signs out. With none in sight, a saved record is
 * emptied in the reducer itself, which is better than a token left behind.
 */
function signOutActions({ flow }: Rewrite, reset: NodePath, isSaved: boolean): NodePath[] {
  if (effectOf(reset)) return [];
  const branch = reset.findParent((path) => path.isFunction() || is(path, 'SwitchCase'));
  const test = branch && optionalChild(branch, 'test');
  if (!branch || !SIGN_OUT.test(test ? sourceOf(test) : definedName(branch))) return [];
  const types = test ? flow.strings(ref(test)) : [];
  const actions = (
    test ? flow.names.findWhere('definition', 'type', 'type\\W+[\\w.]*(?:OUT|[oO]ut|OFF)') : []
  )
    .flatMap((member) => optionalChild(member, 'value') ?? [])
    .filter(
      (type) =>
        enclosingFunction(type) &&
        SIGN_OUT.test(sourceOf(type)) &&
        flow.strings(ref(type)).some((one) => types.includes(one)),
    );
  const unitOf = (value: NodePath): NodePath =>
    takerOf(value).isExpression() && !takerOf(value).isFunction()
      ? takerOf(value)
      : (value.find((path) => path.parentPath === takerOf(value)) ?? value);
  return (actions.length > 0 || !isSaved ? actions : [reset]).map(unitOf);
}

function isInSignOut({ flow }: Rewrite, effect: NodePath): boolean {
  const isNamed = (code: NodePath): boolean =>
    code.getAncestry().some((path) => path.isFunction() && SIGN_OUT.test(definedName(path)));
  const fn = enclosingFunction(effect);
  const callers = fn && !isNamed(effect) ? flow.callers(fn) : [];
  return isNamed(effect) || (callers.length > 0 && callers.every(({ site }) => isNamed(site.path)));
}

/** An app may clear the old session just before it keeps the new token, which is recorded by then. */
function isFollowedByLogin({ flow }: Rewrite, effect: NodePath, places: readonly Route[]): boolean {
  const fn = enclosingFunction(effect);
  const runsEffect = (path: NodePath): boolean =>
    path === effect ||
    (fn !== undefined &&
      isCall(path) &&
      (flow.tryAt(path, () => calledFunctions(flow, ref(path)).includes(fn)) ?? true));
  return places
    .filter((place) => bindingOf(place.at.path)?.kind === 'param' && carries(place, 'id'))
    .some(({ at: { path } }) =>
      descendants(enclosingFunction(path) ?? path).some(
        (run) =>
          startOf(path) > startOf(run) &&
          enclosingFunction(path) === enclosingFunction(run) &&
          contains(parentOf(run.getStatementParent() ?? run), path) &&
          runsEffect(run),
      ),
    );
}
