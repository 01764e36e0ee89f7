import type { NodePath } from '../../../src/ast/path.js';
import { RAW_ID_TOKEN } from '../../../src/auth0/protocol.js';
import { rewritten } from '../../../src/edit/code/draft.js';
import { insertAfter } from '../../../src/edit/code/insert.js';
import { codeOf, enclosed, standsAlone } from '../../../src/edit/code/print.js';
import { ref } from '../../../src/flow/ref.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import {
  child,
  children,
  is,
  isCall,
  isMember,
  keyOf,
  keyPathOf,
  nameOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { namedToken } from '../../../src/trace/fragment.js';
import type { Route } from '../../../src/trace/routes.js';
import { assertedToken, silentSibling } from '../sdk-cache/silent.js';
import { refuseIfDropped } from './dropped.js';
import { placeholderSibling } from './placeholder.js';

/** The sibling where an ID token first shows, unless that is a plain member of the login's result. */
export function sourceSibling(
  rewrite: Rewrite,
  route: Route,
  isBeside: boolean,
): string | undefined {
  const { at, starts } = route;
  const { path } = at;
  const [source] = starts.flatMap((token) => (token.kind === 'id' ? token.source : []));
  if (source?.kind === 'placeholder') return placeholderSibling(rewrite, path);
  if (source?.kind === 'fragment' && isCall(path)) {
    const { name } = namedToken(path) ?? tooComplex(path);
    return rewritten(path, [[name, sourceOf(name).replace('id_token', 'access_token')]]);
  }
  if (source?.kind !== 'sdk') return undefined;
  const { accessTokenGetter: getter, accessTokenAbove } = source.value.sdk;
  if (getter && isCall(path)) {
    // A stream can take the place of another, but is no token to keep.
    if (getter.isStream && isBeside) tooComplex(path);
    return rewritten(path, [[keyPathOf(child(path, 'callee')) ?? tooComplex(path), getter.name]]);
  }
  if (!isMember(path)) return undefined;
  if (accessTokenAbove !== undefined)
    return memberBeside(rewrite, child(path, 'object'), accessTokenAbove);
  const member = source.value.sdk.accessTokenMember;
  if (member !== undefined) {
    refuseIfDropped(rewrite, route);
    return rewritten(path, [[keyPathOf(path) ?? path, member]]);
  }
  if (keyOf(path) !== RAW_ID_TOKEN) return undefined;
  const silent = silentSibling(rewrite, at, source);
  return isBeside ? neverFailing(silent, path) : assertedToken(silent, path);
}

/** What must follow a picked `accessToken` to give the token: `?.access_token` where an SDK has an object there. */
export function pathInAccessToken({ at, starts }: Route): string {
  const sdks = starts.flatMap((start) =>
    start.kind === 'id' && start.source.kind === 'sdk' ? start.source.value.sdk : [],
  );
  if (sdks.some(({ accessTokenAbove }) => accessTokenAbove !== undefined)) tooComplex(at.path);
  return (
    sdks.map(({ accessTokenMember = '' }) => accessTokenMember.replace(/^\w+/, '')).find(Boolean) ??
    ''
  );
}

/** What runs again when a sibling is added. An SDK's getter does not: the other getter is called. */
export function repeatedPart({ at: { path }, starts }: Route): NodePath {
  const isGetter = starts.some(
    (token) =>
      token.kind === 'id' &&
      token.source.kind === 'sdk' &&
      token.source.value.sdk.accessTokenGetter,
  );
  const callee = isGetter && isCall(path) ? child(path, 'callee') : undefined;
  return callee && isMember(callee) ? child(callee, 'object') : path;
}

/** Another member of what `object` was taken from: `params.key`, or `key` picked by the same pattern. */
function memberBeside({ draft }: Rewrite, object: NodePath, key: string): string {
  if (isMember(object)) return rewritten(object, [[keyPathOf(object) ?? object, key]]);
  const binding = bindingOf(object) ?? tooComplex(object);
  const properties = children(binding.path, 'properties');
  const picked = properties.find((property) => keyOf(property) === key);
  if (picked) return nameOf(child(picked, 'value')) ?? tooComplex(picked);
  const last = properties.at(-1);
  if (!last || !is(last, 'ObjectProperty') || bindingOf(object, key)) tooComplex(object);
  return draft.once(`${key} in ${ref(binding.path).id}`, () => {
    insertAfter(draft, last, key);
    return key;
  });
}

/**
 * The code around a kept ID token serves other requests too, and may run while nobody is signed in.
 * The SDK's call must neither stop it, nor look for a session that is not there.
 */
function neverFailing(silent: string, token: NodePath): string {
  if (!silent.startsWith('await ')) return silent;
  const caught = `${silent}.catch(() => undefined)`;
  if (!is(token, 'OptionalMemberExpression')) return caught;
  const guarded = `${enclosed(codeOf(child(token, 'object')))} && (${caught})`;
  return standsAlone(token) ? guarded : `(${guarded})`;
}
