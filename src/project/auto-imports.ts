import { basename, dirname } from 'node:path';
import { isWithin, relativeName, stemOf } from './paths.js';
import type { Tree } from './tree.js';

const NUXT_CONFIG = /[\\/]nuxt\.config\.[cm]?[jt]s$/;
const SCANNED =
  /^(?:(?:app|src)\/)?(?:(server|shared)\/)?(?:composables|utils|stores)\/[^/]+(?:\/index)?\.[cm]?[jt]s$/;
const EXPORT =
  /^export\s+(?:(default)\b|(?:async\s+)?(?:function[\s*]+|(?:const|let|var|class)\s+)([\w$]+)|\{([^}]*)\})/gm;

/** An export that a framework lets other files use with no import. */
export interface AutoImport {
  readonly name: string;
  readonly path: string;
  /** `default`, or else the same as `name`. */
  readonly exported: string;
  isVisibleFrom(path: string): boolean;
}

/** What Nuxt imports from `composables/`, `utils/` and `stores/`. Its server has a set of its own. */
export function findAutoImports(tree: Tree): AutoImport[] {
  const paths = tree.entries.map(({ path }) => path);
  const roots = paths.filter((path) => NUXT_CONFIG.test(path)).map((path) => dirname(path));
  return roots.flatMap((root) =>
    paths.flatMap((path) => {
      const match = isWithin(root, path) && SCANNED.exec(relativeName(root, path));
      if (!match) return [];
      const [, side] = match;
      const isVisibleFrom = (user: string): boolean =>
        isWithin(root, user) &&
        (side === 'shared' ||
          (side === 'server') === /^(src\/)?server\//.test(relativeName(root, user)));
      return exportedNames(tree.source(path)?.text ?? '').map((exported) => ({
        name: exported === 'default' ? defaultName(path) : exported,
        path,
        exported,
        isVisibleFrom,
      }));
    }),
  );
}

function exportedNames(text: string): string[] {
  return [...text.matchAll(EXPORT)].flatMap(
    ([, isDefault, name, list]) => isDefault ?? name ?? list?.match(/[\w$]+(?=\s*(,|$))/g) ?? [],
  );
}

/** `useAuth`, for `use-auth.ts`. */
function defaultName(path: string): string {
  const name = basename(stemOf(path).replace(/[\\/]index$/, ''));
  return name.replace(/[-_.](\w)/g, (_separated, letter: string) => letter.toUpperCase());
}
