import type { Arrival, Layout, LoginMethod, LoginSdk } from './sdk-types.js';

/** Settings side by side, in the first argument or below some keys of it. */
export function flat(...keys: string[]): Layout {
  return { argument: 0, audience: [...keys, 'audience'], scope: [...keys, 'scope'] };
}

export function method(
  path: string,
  delivery: Arrival,
  more: Partial<LoginMethod> = {},
): LoginMethod {
  return { path, delivery, layout: flat(), ...more };
}

export function domainOption(key: string): LoginSdk['domain'] {
  return { argument: 0, path: [key] };
}

/** The layout of a client that has no place for settings, because each call takes its own. */
export const PER_CALL: Layout = { argument: 0 };
