import type { NodePath } from '@babel/traverse';
import { RAW_ID_TOKEN } from '../../../src/auth0/protocol.js';
import { rewritten } from '../../../src/edit/code/draft.js';
import { codeOf, enclosed, standsAlone } from '../../../src/edit/code/print.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import {
  child,
  is,
  isCall,
  isMember,
  keyOf,
  keyPathOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { namedToken } from '../../../src/trace/fragment.js';
import type { Route } from '../../../src/trace/routes.js';
import { silentSibling } from '../sdk-cache/silent.js';
import { placeholderSibling } from './placeholder.js';

/** The sibling where an ID token first shows, unless that is a plain member of the login's result. */
export function sourceSibling(
  rewrite: Rewrite,
  { at, starts }: Route,
  isBeside: boolean,
): string | undefined {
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
  if (keyOf(path) !== RAW_ID_TOKEN) return undefined;
  const silent = silentSibling(rewrite, at, source);
  return isBeside ? neverFailing(silent, path) : silent;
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
