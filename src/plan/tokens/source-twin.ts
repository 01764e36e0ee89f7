import type { NodePath } from '@babel/traverse';
import { RAW_ID_TOKEN } from '../../auth0/protocol.js';
import { childRef, ref, type Ref } from '../../flow/ref.js';
import {
  child,
  descendants,
  enclosingFunction,
  is,
  isCall,
  isMember,
  keyOf,
  keyPathOf,
  nameOf,
  parentOf,
  receiverOf,
  sourceOf,
} from '../../flow/syntax.js';
import { isStep } from '../../flow/values.js';
import { bindingOf } from '../../flow/variables.js';
import { namedToken } from '../../trace/fragment.js';
import type { Route } from '../../trace/routes.js';
import { clientsOf } from '../../trace/logins.js';
import { ID_TOKEN_PLACEHOLDER, type Source } from '../../trace/tokens.js';
import { rewritten } from '../code/draft.js';
import { insertAfter } from '../code/insert.js';
import { freeName } from '../code/names.js';
import { moved } from '../code/reach.js';
import { Refusal, tooComplex } from '../refusal.js';
import type { Rewrite } from './context.js';

type SdkSource = Extract<Source, { kind: 'sdk' }>;

/** The twin where an ID token first shows, unless that is a plain member of the login's result. */
export function sourceTwin(rewrite: Rewrite, { at, starts }: Route): string | undefined {
  const { path } = at;
  const [source] = starts.flatMap((token) => (token.kind === 'id' ? token.source : []));
  if (source?.kind === 'placeholder') return placeholderTwin(sourceOf(path));
  if (source?.kind === 'fragment' && isCall(path)) {
    const { name } = namedToken(path) ?? tooComplex(path);
    return rewritten(path, [[name, sourceOf(name).replace('id_token', 'access_token')]]);
  }
  if (source?.kind !== 'sdk' || !isMember(path)) return undefined;
  const member = source.value.sdk.accessTokenMember;
  if (member !== undefined) return rewritten(path, [[keyPathOf(path) ?? path, member]]);
  return keyOf(path) === RAW_ID_TOKEN ? silentTwin(rewrite, at, source) : undefined;
}

/** `{yourIdToken}` gives `{yourMgmtApiAccessToken}`, and so on in each style. */
function placeholderTwin(literal: string): string {
  return literal.replace(ID_TOKEN_PLACEHOLDER, (found: string, offset: number) => {
    // `{{login.response.body.id_token}}` names a member of a real response.
    if (literal[offset - 1] === '.') return found.replace(/id/i, 'access');
    const words = [...(/^your/i.test(found) ? ['your'] : []), 'mgmt', 'api', 'access', 'token'];
    const separator = /[_-]/.exec(found)?.[0];
    if (found === found.toUpperCase()) return words.join(separator ?? '_').toUpperCase();
    if (separator) return words.join(separator);
    return words
      .map((word, index) =>
        index > 0 || /^[A-Z]/.test(found) ? word.charAt(0).toUpperCase() + word.slice(1) : word,
      )
      .join('');
  });
}

export function isInAsyncFunction(path: NodePath): boolean {
  return path.getFunctionParent()?.node.async === true;
}

/** The spa-js family keeps the access token to itself, and hands it out through a method. */
function silentTwin(rewrite: Rewrite, at: Ref, source: SdkSource): string {
  const claims = claimsRead(rewrite, childRef(at, 'object'));
  if (isInAsyncFunction(at.path)) {
    const call = `await ${silentCall(rewrite, claims, source, at.path)}`;
    return at.path.key === 'object' ? `(${call})` : call;
  }
  // `getIdTokenClaims().then(claims => …claims.__raw…)` can wait for the access token instead.
  const binding = bindingOf(child(at.path, 'object'));
  const isOnlyForToken =
    binding?.kind === 'param' && binding.referencePaths.every((read) => parentOf(read) === at.path);
  if (
    !binding ||
    !isOnlyForToken ||
    !binding.path.findParent(
      (path) => path === claims.getStatementParent() || path === enclosingFunction(claims),
    )
  ) {
    throw new Refusal('needs-silent-token', at.path);
  }
  rewrite.draft.replace(claims, silentCall(rewrite, claims, source, claims));
  const name = freeName(binding.scope.path, 'accessToken');
  rewrite.draft.edit(
    binding.path,
    binding.identifier.start ?? 0,
    binding.identifier.end ?? 0,
    name + (binding.identifier.typeAnnotation ? ': string' : ''),
  );
  return name;
}

/** For `const { __raw: token } = await getIdTokenClaims()`: what the declarator becomes. */
export function silentDeclarator(
  rewrite: Rewrite,
  pattern: Ref,
  source: SdkSource,
  name: string,
): string {
  if (pattern.path.key !== 'id' || !isInAsyncFunction(pattern.path))
    throw new Refusal('needs-silent-token', pattern.path);
  return `${name} = await ${silentCall(rewrite, claimsRead(rewrite, pattern), source, pattern.path)}`;
}

/** The `getIdTokenClaims()` or `idTokenClaims$` that some claims come from. */
function claimsRead({ flow }: Rewrite, claims: Ref): NodePath {
  const places = new Map([[claims.id, claims]]);
  for (const at of places.values()) {
    const read = descendants(at.path).find(
      (path) =>
        (isMember(path) || is(path, 'Identifier')) &&
        path.key !== 'property' &&
        /idTokenClaims/i.test(keyOf(path) ?? nameOf(path) ?? '') &&
        flow.externals(ref(path, at.frame), /[iI]dTokenClaims\$?$/).length > 0,
    );
    if (read) return read.key === 'callee' ? parentOf(read) : read;
    for (const { from } of flow.origins(at).filter(isStep))
      places.set(from.id, places.get(from.id) ?? from);
  }
  return tooComplex(claims.path);
}

function silentCall(
  rewrite: Rewrite,
  claims: NodePath,
  source: SdkSource,
  target: NodePath,
): string {
  const { flow, draft, survey } = rewrite;
  const method =
    clientsOf(source.value, survey.logins)[0]?.release?.silentMethod ?? tooComplex(claims);
  const options = `(${rewrite.silentOptions(source, target)})`;
  const owner = isMember(claims) ? child(claims, 'object') : receiverOf(claims);
  if (owner) {
    const call = `${target === claims ? sourceOf(owner) : moved(flow, draft, owner, target).code}.${method}${options}`;
    // Angular's method gives an observable, which `await` would pass by.
    return sourceOf(claims).endsWith('$') && target !== claims ? `${call}.toPromise()` : call;
  }
  // The method was destructured from a hook, and so can its sibling be.
  const name = isCall(claims) ? child(claims, 'callee') : claims;
  const declared = descendants(bindingOf(name)?.path ?? name).find(
    (path) => is(path, 'ObjectProperty') && nameOf(child(path, 'value')) === nameOf(name),
  );
  if (!declared || bindingOf(target, nameOf(name)) !== bindingOf(name)) return tooComplex(claims);
  if (!bindingOf(target, method)) insertAfter(draft, declared, method);
  return method + options;
}
