import { exportJWK, generateKeyPair, jwtVerify, SignJWT, type JWTPayload } from 'jose';
import { ISSUER } from './settings.js';

const header = { alg: 'RS256', typ: 'JWT', kid: 'test-key' };
const { privateKey, publicKey } = await generateKeyPair(header.alg);

export const JWKS = {
  keys: [{ ...(await exportJWK(publicKey)), alg: header.alg, kid: header.kid, use: 'sig' }],
};

export function signJwt(claims: JWTPayload, lifetimeSeconds: number): Promise<string> {
  const now = Math.floor(Date.now() / 1000);
  return new SignJWT({ iss: ISSUER, iat: now, exp: now + lifetimeSeconds, ...claims })
    .setProtectedHeader(header)
    .sign(privateKey);
}

/** The claims of a token that this tenant signed and that has not expired. */
export function verifyJwt(token: string): Promise<JWTPayload | undefined> {
  return jwtVerify(token, publicKey, { issuer: ISSUER, algorithms: [header.alg] }).then(
    ({ payload }) => payload,
    () => undefined,
  );
}

/** Access tokens name their client in `azp`; ID tokens name it in `aud`. */
export function isIdToken(claims: JWTPayload): boolean {
  return claims.azp === undefined;
}
