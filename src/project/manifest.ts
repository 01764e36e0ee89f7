import { basename, join } from 'node:path';
import { asObject, configurationError, parseConfiguration, type JsonObject } from './json.js';
import type { Tree } from './tree.js';
import type { UnreadFile } from './types.js';

export const MANIFEST_NAMES = ['package.json', 'bower.json'] as const;

const DEPENDENCY_FIELDS = [
  'dependencies',
  'devDependencies',
  'optionalDependencies',
  'peerDependencies',
];
const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json'];

/** What a manifest asks of a dependency: a range of versions, a path or a URL. */
export function requirement(manifest: JsonObject, name: string): string | undefined {
  return DEPENDENCY_FIELDS.map((field) => asObject(manifest[field])[name]).find(
    (value) => typeof value === 'string',
  );
}

export function dependencyNames(manifest: JsonObject): string[] {
  return DEPENDENCY_FIELDS.flatMap((field) => Object.keys(asObject(manifest[field])));
}

export function isWorkspaceRoot(
  folder: string,
  read: (path: string) => string | undefined,
): boolean {
  return (
    'workspaces' in parseConfiguration(read(join(folder, 'package.json'))) ||
    WORKSPACE_FILES.some((name) => read(join(folder, name)) !== undefined)
  );
}

export const isManifest = (path: string): boolean =>
  MANIFEST_NAMES.some((name) => name === basename(path));

/** Why the versions that a manifest names are lost, if they are. */
export function manifestProblem(path: string, tree: Tree): UnreadFile | undefined {
  const isRead = Object.keys(tree.json(path)).length > 0;
  const error = isRead ? undefined : configurationError(tree.text(path) ?? '{}');
  if (error === undefined) return undefined;
  const reason = `It does not parse (${error}), so the versions that it names are unknown.`;
  return { name: tree.nameOf(path), reason, text: '' };
}
