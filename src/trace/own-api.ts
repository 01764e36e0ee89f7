// Many apps have an `/api/v2/` of their own. The resources that it serves tell it from Auth0's.
import type { NodePath } from '../ast/path.js';
import { API_RESOURCES } from '../auth0/endpoints.js';
import { API_PIECE, RESOURCE_PIECE, showsAuth0 } from '../auth0/signs.js';
import { literalText } from '../flow/text.js';
import { render } from '../flow/values.js';
import { groupBy, unique } from '../project/collections.js';
import { memoize } from '../project/memo.js';
import { lineStart } from '../project/position.js';
import { scriptOf } from '../project/script.js';
import type { App, Script } from '../project/types.js';
import { descendants, is, sourceOf, startOf } from '../syntax/nodes.js';
import { wholeString } from './hand-built-logins.js';
import { hasOwnApi } from './own-resources.js';

/** The API's version, or a place for it, and whatever resource is spelled after it. */
export const VERSIONED = /(?:\bv2\b|\bapi\/v?(?:\u{FFFC}|$))\/?([a-z-]*)/u;

const resourceOf = (piece: NodePath): string =>
  VERSIONED.exec(render(literalText(piece)))?.[1] ?? '';

export const spellsOtherResource = (piece: NodePath): boolean =>
  resourceOf(piece) !== '' && !RESOURCE_PIECE.test(resourceOf(piece));

/** The code from the start of a piece's line, but for the verb: its client, or its base URL. */
function leadIn(piece: NodePath): string {
  const { text } = scriptOf(piece).file;
  return text
    .slice(lineStart(text, startOf(piece)), startOf(piece))
    .replace(/\.(?:get|post|put|patch|delete)\b|\b(?:const|let|var|return|await)\b|[\s'"`]/g, '');
}

/** The resources that Auth0 does not have, by the way in which a file leads up to them. */
const foreignResources = memoize(({ program }: Script) => {
  const pieces = descendants(program)
    .filter((path) => is(path, 'StringLiteral', 'TemplateElement'))
    .filter((piece) => API_PIECE.test(render(literalText(piece))))
    .filter((piece) => resourceOf(piece) !== '' && !API_RESOURCES.has(resourceOf(piece)));
  return groupBy(pieces, leadIn);
}, new WeakMap());

/** An API that also serves `boards` and `teams` is not Auth0's, though it has `users` too. */
export function isLikeOwnApi(piece: NodePath): boolean {
  const alike = foreignResources(scriptOf(piece)).get(leadIn(piece)) ?? [];
  return unique(alike.map(resourceOf)).length > 1;
}

/** The same where nothing speaks against it. A file that shows Auth0 may call both. */
export function isAmongOwnApi(piece: NodePath): boolean {
  const mayBeBoth = showsAuth0(scriptOf(piece).file.text) && !spellsOtherResource(piece);
  return !mayBeBoth && isLikeOwnApi(piece);
}

/** A generated client has a file for each resource, so that of `users` shows nothing by itself. */
export function isOnOwnApi(app: App, piece: NodePath): boolean {
  const { text } = scriptOf(piece).file;
  const isRelative = /^['"`]\/api\/v2\//.test(sourceOf(wholeString(piece)));
  return isRelative && !showsAuth0(text) && hasOwnApi(app)('script');
}
