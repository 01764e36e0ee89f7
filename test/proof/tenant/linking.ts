import type { JWTPayload } from 'jose';
import { isIdToken, verifyJwt } from './jwt.js';
import { refusal } from './management-guard.js';
import { findUser, type Directory, type User } from './users.js';

/** The account that `link_with` proves, which must be an ID token of the caller's own client. */
export async function accountToLink(
  directory: Directory,
  caller: JWTPayload,
  linkWith: unknown,
): Promise<User> {
  if (typeof linkWith !== 'string') {
    throw refusal(403, 'Insufficient scope, expected any of: update:users', 'insufficient_scope');
  }
  const claims = await verifyJwt(linkWith);
  if (!claims) throw refusal(400, 'JWT (link_with) must be RS256 and from the same issuer.');
  if (claims.aud !== (isIdToken(caller) ? caller.aud : caller.azp)) {
    throw refusal(400, 'JWT (link_with) must have an aud that matches the azp of the caller.');
  }
  const account = findUser(directory, claims.sub);
  if (!account || account.user_id === caller.sub) {
    throw refusal(409, 'Specified identity already exists.');
  }
  return account;
}

export function link(directory: Directory, primary: User, secondary: User): void {
  primary.identities.push(...secondary.identities);
  directory.users = directory.users.filter((user) => user !== secondary);
}
