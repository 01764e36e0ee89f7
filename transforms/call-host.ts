/*
 * Sends a call to the custom domain that issued its token. On any other, the API answers 401.
 *
 *     createAuth0Client({ domain: 'login.example.com', … });
 *   - fetch(`https://example.auth0.com/api/v2/users/${id}`, …);
 *   + fetch(`https://login.example.com/api/v2/users/${id}`, …);
 */
import type { HostEdit } from '../src/plan/hosts.js';
import type { Rewrite } from '../src/plan/rewrite.js';
import { spliceLiteral } from './settings/literals.js';

export function moveCall({ draft }: Rewrite, { literal, index, from, to }: HostEdit): void {
  spliceLiteral(draft, { literal, index }, from.length, [to]);
}
