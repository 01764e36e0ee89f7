import type { NodePath } from '../../../src/ast/path.js';
import type { Binding } from '../../../src/ast/scope.js';
import { insertStatement } from '../../../src/edit/code/insert.js';
import { freeName } from '../../../src/edit/code/names.js';
import { styleAt } from '../../../src/edit/code/style.js';
import { childRef, ref, type Ref } from '../../../src/flow/ref.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { Refusal, tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { scriptOf } from '../../../src/project/script.js';
import {
  calleeName,
  child,
  descendants,
  enclosingFunction,
  is,
  isAsyncFunction,
  isClass,
  isConcatenation,
  isMember,
  parentOf,
  receiverOf,
  startOf,
} from '../../../src/syntax/nodes.js';
import { placesOn, type Route } from '../../../src/trace/routes.js';
import { patternPropertyOf } from '../readers.js';
import { changesUserBetween, claimsRead, claimsSource, type SdkSource } from './claims.js';
import { silentCall } from './silent-call.js';

/** A module's top level may wait too, if it does so already. */
export function mayAwaitAt(path: NodePath): boolean {
  const fn = enclosingFunction(path);
  if (fn || path.findParent(isClass)) return isAsyncFunction(fn);
  return descendants(scriptOf(path).program).some(
    (other) => is(other, 'AwaitExpression') && !other.getFunctionParent(),
  );
}

/** The sibling of `claims.__raw`. The spa-js family hands the access token out through a method alone. */
export function silentSibling(rewrite: Rewrite, at: Ref, source: SdkSource): string {
  const { path } = at;
  const claims = claimsRead(rewrite, childRef(at, 'object'));
  if (!mayAwaitAt(path)) makeAsync(rewrite, path);
  if (changesUserBetween(claims, path)) return tokenBeside(rewrite, claims, source);
  return awaited(silentCall(rewrite, claims, source, path), path);
}

/** A variable that gets the access token right where the claims are read. */
function tokenBeside(rewrite: Rewrite, claims: NodePath, source: SdkSource): string {
  const statement = claims.getStatementParent();
  if (!statement || !is(statement, 'VariableDeclaration') || !mayAwaitAt(claims))
    return tooComplex(claims);
  return rewrite.draft.once(statement, () => {
    const name = freeName(parentOf(statement), 'accessToken');
    const call = silentCall(rewrite, claims, source, statement);
    insertStatement(
      rewrite.draft,
      statement,
      `const ${name} = await ${call}${styleAt(claims).semicolon}`,
    );
    return name;
  });
}

function awaited(call: string, inPlaceOf: NodePath): string {
  const isOperand = inPlaceOf.key === 'object' || is(parentOf(inPlaceOf), 'TSNonNullExpression');
  return isOperand ? `(await ${call})` : `await ${call}`;
}

/** In spa-js's recent types the token may be undefined, which a parameter for a string does not take. */
export function assertedToken(token: string, inPlaceOf: NodePath): string {
  const isPassedOn =
    inPlaceOf.listKey === 'arguments' || is(parentOf(inPlaceOf), 'ReturnStatement');
  const needsString =
    styleAt(inPlaceOf).isTypeScript && isPassedOn && !is(inPlaceOf, 'OptionalMemberExpression');
  return needsString && /^await .*\bgetTokenSilently\(/.test(token) ? `(${token})!` : token;
}

/** For a `claims.__raw` that is replaced: where nothing can be awaited, the callback gets the access token instead. */
export function switchedCallback(rewrite: Rewrite, place: Route): string | undefined {
  const { path } = place.at;
  const source = isMember(path) && !mayAwaitAt(path) ? claimsSource(place) : undefined;
  const binding = source && bindingOf(child(path, 'object'));
  if (!source || !binding) return undefined;
  const claims = claimsRead(rewrite, childRef(place.at, 'object'));
  return takesOnlyToken(binding, claims, path)
    ? receiveToken(rewrite, binding, claims, source)
    : undefined;
}

/** Asks the SDK at the place that needs the token, whichever way its claims came there. */
export function silentTokenAt(rewrite: Rewrite, target: NodePath, token = target): string {
  const places = placesOn(rewrite.survey.routes.of(ref(token)));
  const [start, ...others] = places.filter(({ starts }) =>
    starts.some(({ kind }) => kind === 'id'),
  );
  const source = start && others.length === 0 ? claimsSource(start) : undefined;
  if (!start || !source || !mayAwaitAt(target) || places.some(({ at }) => isConcatenation(at.path)))
    return tooComplex(target);
  // Linking signs in to a second account, whose token the SDK would then give.
  const isLinking = rewrite.survey.calls.some(({ linkWith }) => linkWith.length > 0);
  const isNear = places.every(({ at }) => enclosingFunction(at.path) === enclosingFunction(target));
  const property = patternPropertyOf(start.at.path);
  const claims = claimsRead(
    rewrite,
    property ? ref(parentOf(property)) : childRef(start.at, 'object'),
  );
  if (changesUserBetween(claims, target) || (isLinking && !isNear)) tooComplex(target);
  return assertedToken(awaited(silentCall(rewrite, claims, source, target), target), target);
}

/** For `const { __raw: token } = await getIdTokenClaims()`: what the declarator becomes. */
export function silentDeclarator(
  rewrite: Rewrite,
  pattern: Ref,
  source: SdkSource,
  name: string,
  replacesClaims: boolean,
): string {
  if (pattern.path.key !== 'id') throw new Refusal('needs-silent-token', pattern.path);
  if (!mayAwaitAt(pattern.path)) makeAsync(rewrite, pattern.path);
  return `${name} = await ${silentCall(rewrite, claimsRead(rewrite, pattern), source, pattern.path, replacesClaims)}`;
}

/** Whether a callback gets the claims straight from the SDK, and wants nothing of them but the token. */
function takesOnlyToken(parameter: Binding, claims: NodePath, token: NodePath): boolean {
  const callback = parameter.scope.path;
  const isFirstArgument = (path: NodePath): boolean =>
    path.listKey === 'arguments' && path.key === 0;
  if (parameter.kind !== 'param' || !isFirstArgument(callback)) return false;
  const call = parentOf(callback);
  // An observable's operator gets it through `pipe`.
  const subscription =
    isFirstArgument(call) && calleeName(parentOf(call)) === 'pipe' ? parentOf(call) : call;
  return (
    receiverOf(subscription) === claims &&
    !/^(?:tap|filter)$/.test(calleeName(call) ?? '') &&
    parameter.referencePaths.every((read) => parentOf(read) === token)
  );
}

/** `getIdTokenClaims().then((claims) => …)` becomes `getTokenSilently().then((accessToken) => …)`. */
function receiveToken(
  rewrite: Rewrite,
  parameter: Binding,
  claims: NodePath,
  source: SdkSource,
): string {
  const { path, identifier, scope } = parameter;
  rewrite.draft.replace(claims, silentCall(rewrite, claims, source, claims, true));
  const name = freeName(scope.path, 'accessToken');
  const declared = identifier.typeAnnotation ? `${name}: string` : name;
  rewrite.draft.edit(path, identifier.start ?? 0, identifier.end ?? 0, declared);
  return name;
}

/** A promise waits for what its `then` callback returns, so that one may as well be async. */
function makeAsync({ draft }: Rewrite, at: NodePath): void {
  const fn = enclosingFunction(at);
  const isThenCallback = fn?.listKey === 'arguments' && calleeName(parentOf(fn)) === 'then';
  const hasReturnType = fn && 'returnType' in fn.node && fn.node.returnType;
  if (!isThenCallback || hasReturnType || !styleAt(at).isModern)
    throw new Refusal('needs-silent-token', at);
  draft.insert(fn, startOf(fn), 'async ');
}
