import { join } from 'node:path';
import { asObject, asStrings, parseYaml } from './json.js';
import type { Tree } from './tree.js';

/** The range behind `catalog:` or `catalog:NAME`, in a workspace of pnpm, Yarn or Bun. */
export function catalogRange(
  name: string,
  wanted: string,
  folder: string,
  tree: Tree,
): string | undefined {
  const catalogName = wanted.slice('catalog:'.length).trim() || 'default';
  const settings = tree
    .lineage(folder)
    .flatMap((each) => [
      parseYaml(tree.text(join(each, 'pnpm-workspace.yaml'))),
      parseYaml(tree.text(join(each, '.yarnrc.yml'))),
      asObject(tree.packageJson(each).workspaces),
      tree.packageJson(each),
    ]);
  return settings
    .map(({ catalog, catalogs }) => ({ default: catalog, ...asObject(catalogs) }))
    .flatMap((catalogs) => asStrings(asObject(asObject(catalogs)[catalogName])[name]))[0];
}
