import type { Binding, NodePath } from '@babel/traverse';
import { RAW_ID_TOKEN } from '../../../auth0/protocol.js';
import { childRef, ref, type Ref } from '../../../flow/ref.js';
import {
  calleeName,
  child,
  children,
  contains,
  descendants,
  enclosingFunction,
  endOf,
  is,
  isCall,
  isConcatenation,
  isMember,
  keyOf,
  nameOf,
  parentOf,
  receiverOf,
  sourceOf,
  startOf,
} from '../../../flow/syntax.js';
import { isStep } from '../../../flow/values.js';
import { bindingOf } from '../../../flow/variables.js';
import { clientsOf } from '../../../trace/logins.js';
import { placesOn, type Route } from '../../../trace/routes.js';
import type { Source } from '../../../trace/tokens.js';
import { insertAfter, insertStatement } from '../../code/insert.js';
import { freeName } from '../../code/names.js';
import { moved } from '../../code/reach.js';
import { styleAt } from '../../code/style.js';
import { Refusal, tooComplex } from '../../refusal.js';
import type { Rewrite } from '../../rewrite.js';
import { patternPropertyOf } from '../readers.js';
import { forwarderAt, forwardToo } from './forwarders.js';

type SdkSource = Extract<Source, { kind: 'sdk' }>;

const CHANGES_USER = /^(?:loginWith\w+|logout|get\w*TokenWithPopup)$/;

export function isInAsyncFunction(path: NodePath): boolean {
  return path.getFunctionParent()?.node.async === true;
}

/** The twin of `claims.__raw`. The spa-js family hands the access token out through a method alone. */
export function silentTwin(rewrite: Rewrite, at: Ref, source: SdkSource): string {
  const { path } = at;
  const claims = claimsRead(rewrite, childRef(at, 'object'));
  if (!isInAsyncFunction(path)) makeAsync(rewrite, path);
  if (changesUserBetween(claims, path)) return tokenBeside(rewrite, claims, source);
  return awaited(silentCall(rewrite, claims, source, path), path);
}

/** Linking reads the first account's claims, and then signs in to the second. */
function changesUserBetween(claims: NodePath, use: NodePath): boolean {
  const fn = enclosingFunction(claims);
  return (
    fn !== undefined &&
    contains(fn, use) &&
    descendants(fn).some(
      (path) =>
        CHANGES_USER.test(calleeName(path) ?? '') &&
        endOf(claims) <= startOf(path) &&
        endOf(path) <= startOf(use),
    )
  );
}

/** A variable that gets the access token right where the claims are read. */
function tokenBeside(rewrite: Rewrite, claims: NodePath, source: SdkSource): string {
  const statement = claims.getStatementParent();
  if (!statement || !is(statement, 'VariableDeclaration') || !isInAsyncFunction(claims))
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

/** The SDK whose claims give the ID token that starts at a place as `__raw`. */
export function claimsSource({ at: { path }, starts }: Route): SdkSource | undefined {
  const [source] = starts.flatMap((token) => (token.kind === 'id' ? token.source : []));
  const isRaw = keyOf(patternPropertyOf(path) ?? path) === RAW_ID_TOKEN;
  return isRaw && source?.kind === 'sdk' ? source : undefined;
}

/** For a `claims.__raw` that is replaced: where nothing can be awaited, the callback gets the access token instead. */
export function switchedCallback(rewrite: Rewrite, place: Route): string | undefined {
  const { path } = place.at;
  const source = isMember(path) && !isInAsyncFunction(path) ? claimsSource(place) : undefined;
  const binding = source && bindingOf(child(path, 'object'));
  if (!source || !binding) return undefined;
  const claims = claimsRead(rewrite, childRef(place.at, 'object'));
  return takesOnlyToken(binding, claims, path)
    ? receiveToken(rewrite, binding, claims, source)
    : undefined;
}

/** Asks for the token at one place alone, so that a failure to get it spares the requests that need none. */
export function silentTokenAt(rewrite: Rewrite, target: NodePath): string | undefined {
  const places = placesOn(rewrite.survey.routes.of(ref(target)));
  const [start, ...others] = places.filter(({ starts }) =>
    starts.some(({ kind }) => kind === 'id'),
  );
  const source = start && others.length === 0 ? claimsSource(start) : undefined;
  const isPlain = ({ at: { path } }: Route): boolean =>
    enclosingFunction(path) === enclosingFunction(target) && !isConcatenation(path);
  if (!start || !source || !isInAsyncFunction(target) || !places.every(isPlain)) return undefined;
  const property = patternPropertyOf(start.at.path);
  const claims = claimsRead(
    rewrite,
    property ? ref(parentOf(property)) : childRef(start.at, 'object'),
  );
  if (changesUserBetween(claims, target)) return undefined;
  return awaited(silentCall(rewrite, claims, source, target), target);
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
  if (!isInAsyncFunction(pattern.path)) makeAsync(rewrite, pattern.path);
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

/** The `getIdTokenClaims()` or `idTokenClaims$` that some claims come from. */
function claimsRead({ flow }: Rewrite, claims: Ref): NodePath {
  const places = new Map([[claims.id, claims]]);
  for (const at of places.values()) {
    const read = descendants(at.path)
      .filter(namesClaims)
      .find(
        (path) =>
          flow.externals(ref(path, at.frame), /[iI]dTokenClaims\$?$/).length > 0 ||
          forwarderAt(flow, path) !== undefined,
      );
    if (read) return read.key === 'callee' ? parentOf(read) : read;
    for (const { from } of flow.origins(at).filter(isStep))
      if (!places.has(from.id)) places.set(from.id, from);
  }
  return tooComplex(claims.path);
}

function namesClaims(path: NodePath): boolean {
  const name = isMember(path) ? keyOf(path) : nameOf(path);
  return path.key !== 'property' && /idTokenClaims/i.test(name ?? '');
}

/** The call that gives the access token at `target`, made on whatever gave the claims. */
function silentCall(
  rewrite: Rewrite,
  claims: NodePath,
  source: SdkSource,
  target: NodePath,
  replacesClaims = false,
): string {
  const { flow, draft, survey } = rewrite;
  const method =
    clientsOf(source.value, survey.logins)[0]?.release?.silentMethod ?? tooComplex(claims);
  const options = rewrite.silentOptions(source, target);
  const call = `${method}(${options})`;
  const forwarder = isCall(claims) ? forwarderAt(flow, child(claims, 'callee')) : undefined;
  if (forwarder) forwardToo(rewrite, forwarder, method, options !== '');
  const owner = isMember(claims) ? child(claims, 'object') : receiverOf(claims);
  if (!owner) {
    destructureBeside(
      rewrite,
      isCall(claims) ? child(claims, 'callee') : claims,
      method,
      target,
      replacesClaims,
    );
    return call;
  }
  if (target === claims) return `${sourceOf(owner)}.${call}`;
  // Angular's method gives an observable, which `await` would pass by.
  const conversion = sourceOf(claims).endsWith('$') ? '.toPromise()' : '';
  return `${moved(flow, draft, owner, target).code}.${call}${conversion}`;
}

/** Takes `method` from the hook that `name` was destructured from. */
function destructureBeside(
  { draft }: Rewrite,
  name: NodePath,
  method: string,
  target: NodePath,
  replacesClaims: boolean,
): void {
  const binding = bindingOf(name);
  const declared = descendants(binding?.path ?? name).find(
    (path) => is(path, 'ObjectProperty') && nameOf(child(path, 'value')) === nameOf(name),
  );
  if (!binding || !declared || bindingOf(target, nameOf(name)) !== binding) return tooComplex(name);
  if (!bindingOf(target, method)) insertAfter(draft, declared, method);

  // React wants it among the dependencies of the effect that calls it.
  const isReplaced = replacesClaims && binding.referencePaths.length === 2;
  for (const read of binding.referencePaths.filter(({ listKey }) => listKey === 'elements')) {
    const list = parentOf(read);
    const isListed = children(list, 'elements').some((element) => nameOf(element) === method);
    if (isListed || !isCall(parentOf(list)) || !contains(parentOf(list), target)) continue;
    if (isReplaced) draft.replace(read, method);
    else insertAfter(draft, read, method);
  }
}
