import { join } from 'node:path';
import { asObject, parseConfiguration, type JsonObject } from './json.js';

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
