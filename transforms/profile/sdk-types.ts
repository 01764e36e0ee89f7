import type { NodePath } from '../../src/ast/path.js';
import { styleAt } from '../../src/edit/code/style.js';
import type { Flow } from '../../src/flow/flow.js';

const NEEDS_TYPES = /"(?:strict|noImplicitAny)"\s*:\s*true/;

/**
 * Whether new code can name the types of auth0-js. They declare the global namespace `auth0`, so
 * they need no import. Without them the SDK's values are `any`, and only `any` keeps the app's own
 * callbacks compiling.
 */
export function hasSdkTypes({ app }: Flow, at: NodePath): boolean {
  if (!styleAt(at).isTypeScript) return false;
  const isImported = app.search(/from ['"]auth0-(?:js|lock)['"]/).length > 0;
  if (!isImported || app.search(/declare module ['"]auth0-/).length > 0) return false;
  // Under these options, an import of a package without types would not have compiled.
  return (
    app.search(/"@types\/auth0-(?:js|lock)"/, ['json']).length > 0 ||
    app.search(NEEDS_TYPES, ['json']).length > 0
  );
}
