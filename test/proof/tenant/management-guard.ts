import { STATUS_CODES } from 'node:http';
import { HTTPException } from 'hono/http-exception';
import type { JWTPayload } from 'jose';
import { isIdToken, verifyJwt } from './jwt.js';
import { MANAGEMENT_AUDIENCE } from './settings.js';
import { splitWords } from './tokens.js';

export function refusal(
  statusCode: 400 | 401 | 403 | 404 | 409,
  message: string,
  errorCode?: string,
): HTTPException {
  const body = { statusCode, error: STATUS_CODES[statusCode], message, errorCode };
  return new HTTPException(statusCode, { res: Response.json(body, { status: statusCode }) });
}

/** The claims of a token that may use `scope`; throws Auth0's refusal for any other. */
export async function admit(
  token: string,
  scope: string,
  allowIdTokens: boolean,
): Promise<JWTPayload> {
  if (token.split('.').length !== 3) {
    throw refusal(400, 'Bad HTTP authentication header format', 'Bearer');
  }
  const claims = await verifyJwt(token);
  if (!claims) throw refusal(401, 'Invalid token');
  if (isIdToken(claims)) {
    if (allowIdTokens) return claims;
    throw refusal(401, 'Invalid token');
  }

  const audiences = [claims.aud].flat();
  if (!audiences.includes(MANAGEMENT_AUDIENCE)) {
    throw refusal(401, `Bad audience: ${audiences.join(' ')}`);
  }
  if (!splitWords(String(claims.scope)).includes(scope)) {
    throw refusal(403, `Insufficient scope, expected any of: ${scope}`, 'insufficient_scope');
  }
  return claims;
}

export function requireOwner(claims: JWTPayload, userId: string): void {
  if (claims.sub !== userId) {
    throw refusal(
      403,
      'User to be acted on does not match subject in bearer token.',
      'unowned_resource',
    );
  }
}
