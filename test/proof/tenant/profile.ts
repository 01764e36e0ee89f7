import type { Grant } from './state.js';

type Claims = Record<string, unknown>;

/** The profile in an ID token. Any audience cuts it down to the standard claims. */
export function idTokenProfile({ user, audience, scopes }: Grant): Claims {
  if (audience) {
    return {
      sub: user.user_id,
      ...(scopes.includes('profile') && { name: user.name }),
      ...(scopes.includes('email') && { email: user.email }),
    };
  }
  // In the legacy pipeline `profile` means everything, and a scope may name a single field.
  const fields = Object.entries(user).filter(
    ([field]) => scopes.includes('profile') || scopes.includes(field),
  );
  return { sub: user.user_id, ...Object.fromEntries(fields) };
}

export function userinfoProfile(grant: Grant): Claims {
  return grant.audience ? idTokenProfile(grant) : { sub: grant.user.user_id, ...grant.user };
}
