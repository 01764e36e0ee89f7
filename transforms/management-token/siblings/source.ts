import { RAW_ID_TOKEN } from '../../../src/auth0/protocol.js';
import { isCall, isMember, keyOf, keyPathOf, sourceOf } from '../../../src/syntax/nodes.js';
import { namedToken } from '../../../src/trace/fragment.js';
import type { Route } from '../../../src/trace/routes.js';
import { ID_TOKEN_PLACEHOLDER } from '../../../src/trace/tokens.js';
import { rewritten } from '../../../src/edit/code/draft.js';
import { capitalized } from '../../../src/edit/code/names.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { silentSibling } from '../sdk-cache/silent.js';

/** The sibling where an ID token first shows, unless that is a plain member of the login's result. */
export function sourceSibling(rewrite: Rewrite, { at, starts }: Route): string | undefined {
  const { path } = at;
  const [source] = starts.flatMap((token) => (token.kind === 'id' ? token.source : []));
  if (source?.kind === 'placeholder') return placeholderSibling(sourceOf(path));
  if (source?.kind === 'fragment' && isCall(path)) {
    const { name } = namedToken(path) ?? tooComplex(path);
    return rewritten(path, [[name, sourceOf(name).replace('id_token', 'access_token')]]);
  }
  if (source?.kind !== 'sdk' || !isMember(path)) return undefined;
  const member = source.value.sdk.accessTokenMember;
  if (member !== undefined) return rewritten(path, [[keyPathOf(path) ?? path, member]]);
  return keyOf(path) === RAW_ID_TOKEN ? silentSibling(rewrite, at, source) : undefined;
}

/** `{yourIdToken}` gives `{yourMgmtApiAccessToken}`, and so on in each style. */
function placeholderSibling(literal: string): string {
  return literal.replace(ID_TOKEN_PLACEHOLDER, (found: string, offset: number) => {
    // `{{login.response.body.id_token}}` names a member of a real response.
    if (literal[offset - 1] === '.') return found.replace(/id/i, 'access');
    const words = [...(/^your/i.test(found) ? ['your'] : []), 'mgmt', 'api', 'access', 'token'];
    const separator = /[_-]/.exec(found)?.[0];
    if (found === found.toUpperCase()) return words.join(separator ?? '_').toUpperCase();
    if (separator) return words.join(separator);
    return words
      .map((word, index) => (index > 0 || /^[A-Z]/.test(found) ? capitalized(word) : word))
      .join('');
  });
}
