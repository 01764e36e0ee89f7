import type { NodePath } from '../../ast/path.js';
import { ref } from '../../flow/ref.js';
import { keyOf, optionalChild, parentOf, sourceOf } from '../../syntax/nodes.js';
import { findIn } from '../../syntax/script-index.js';
import { placesOn } from '../../trace/routes.js';
import { readOption } from '../../trace/settings.js';
import type { Survey, TracedCall } from '../../trace/survey.js';

/** The Auth0 strategy of Nuxt's auth module. It has one token, which `$axios` sends to every host. */
export interface NuxtStrategy {
  readonly at: NodePath;
  readonly keepsIdToken: boolean;
  readonly hasManagementAudience: boolean;
}

const MODULE = /['"]@nuxtjs\/auth(?:-next)?['"]/;
const READS_TOKEN = /\$auth\.(?:strategy\.token\.get|getToken)\(/;

/** The strategy whose token a call sends, where its options can be read. */
export function nuxtStrategyOf(
  { flow }: Survey,
  { site, deliveries }: TracedCall,
): NuxtStrategy | undefined {
  const takesToken =
    deliveries.length === 0
      ? /^[\w.]*\$axios\b/.test(sourceOf(site.path))
      : deliveries.every(({ route }) =>
          placesOn(route).some(({ at }) => READS_TOKEN.test(sourceOf(at.path))),
        );
  const [at, ...others] = flow.names
    .parseAll(takesToken ? flow.app.search(MODULE, ['script']) : [])
    .flatMap((script) => findIn(script, 'definition', 'auth0'))
    .filter((member) => keyOf(parentOf(parentOf(member))) === 'strategies');
  const options = at && others.length === 0 ? optionalChild(at, 'value') : undefined;
  if (!at || !options) return undefined;

  const read = (...keys: string[]): ReturnType<typeof readOption> =>
    readOption(flow, ref(options), keys);
  const keys = [read('token', 'property'), read('token_key')];
  const names = keys.flatMap(({ strings }) => strings);
  if (
    keys.some(({ isOpen }) => isOpen) ||
    !names.every((name) => /^(?:id|access)_token$/.test(name))
  )
    return undefined;
  const keepsIdToken = names.includes('id_token');
  // The app may put another token on `$axios` itself.
  if (!keepsIdToken && flow.app.search(/id_?token/i).length > 0) return undefined;
  const { strings, isOpen } = read('audience');
  return {
    at,
    keepsIdToken,
    hasManagementAudience: isOpen || strings.some((text) => /\/api\/v2\/$|\u{FFFC}$/u.test(text)),
  };
}
