import { API_RESOURCES } from '../auth0/endpoints.js';
import { memoize } from '../project/memo.js';
import type { App, FileKind } from '../project/types.js';

/** A resource below `/api/v2/`, in a string that starts with that path. */
const RELATIVE_RESOURCE = /\/api\/v2\/(?<=['"`]\/api\/v2\/)([a-z-]+)/g;

/** Whether some texts spell, with no host, several resources that Auth0 does not have. */
export function spellOwnResources(texts: readonly string[]): boolean {
  const resources = texts.flatMap((text) =>
    Array.from(text.matchAll(RELATIVE_RESOURCE), ([, resource = '']) => resource),
  );
  return new Set(resources).difference(API_RESOURCES).size > 1;
}

/** The same for an app's files of one kind. */
export const hasOwnApi = memoize(
  (app: App) =>
    memoize((kind: FileKind) =>
      spellOwnResources(app.search(RELATIVE_RESOURCE, [kind]).map(({ text }) => text)),
    ),
  new WeakMap(),
);
