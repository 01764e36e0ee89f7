import { isObject } from '../project/json.js';
export type Claims = Readonly<Record<string, unknown>>;

export type DecodedToken =
  | { readonly format: 'jwt'; readonly claims: Claims }
  /** Random text, or an encrypted JWT: only its issuer can read it. */
  | { readonly format: 'opaque' };

/** What surrounds a token that was copied from a header or from JSON. */
const WRAPPING = /^["']?(?:authorization:\s*)?(?:bearer\s+)?["']?|["']$/gi;

/** Reads a token without verifying it. Gives `undefined` for text that is not a token. */
export function decodeToken(input: string): DecodedToken | undefined {
  const token = input.trim().replace(WRAPPING, '');
  if (!/^[\w.~+/=-]+$/.test(token)) return undefined;
  const parts = token.split('.');
  const isEncrypted = parts.length === 5;
  if (isEncrypted || !token.startsWith('eyJ')) return { format: 'opaque' };
  const claims = parts.length === 3 ? parseClaims(parts[1] ?? '') : undefined;
  return claims && { format: 'jwt', claims };
}

function parseClaims(segment: string): Claims | undefined {
  try {
    const claims: unknown = JSON.parse(Buffer.from(segment, 'base64url').toString());
    return isObject(claims) ? claims : undefined;
  } catch {
    // The parser's message quotes the payload, so it must go no further.
    return undefined;
  }
}
