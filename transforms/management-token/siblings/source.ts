import { RAW_ID_TOKEN } from '../../../src/auth0/protocol.js';
import { rewritten } from '../../../src/edit/code/draft.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { isCall, isMember, keyOf, keyPathOf, sourceOf } from '../../../src/syntax/nodes.js';
import { namedToken } from '../../../src/trace/fragment.js';
import type { Route } from '../../../src/trace/routes.js';
import { silentSibling } from '../sdk-cache/silent.js';
import { placeholderSibling } from './placeholder.js';

/** The sibling where an ID token first shows, unless that is a plain member of the login's result. */
export function sourceSibling(rewrite: Rewrite, { at, starts }: Route): string | undefined {
  const { path } = at;
  const [source] = starts.flatMap((token) => (token.kind === 'id' ? token.source : []));
  if (source?.kind === 'placeholder') return placeholderSibling(rewrite, path);
  if (source?.kind === 'fragment' && isCall(path)) {
    const { name } = namedToken(path) ?? tooComplex(path);
    return rewritten(path, [[name, sourceOf(name).replace('id_token', 'access_token')]]);
  }
  if (source?.kind !== 'sdk' || !isMember(path)) return undefined;
  const member = source.value.sdk.accessTokenMember;
  if (member !== undefined) return rewritten(path, [[keyPathOf(path) ?? path, member]]);
  return keyOf(path) === RAW_ID_TOKEN ? silentSibling(rewrite, at, source) : undefined;
}
