import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import { babelTraverse, babelTypes } from '../libraries.cjs';
import { lazy } from '../memo.js';

const babel = lazy(() => ({ NodePath: babelTraverse().NodePath, keys: babelTypes().VISITOR_KEYS }));

type Children = NodePath | readonly NodePath[];

/** Like Babel's `path.get`, which sets each path's context up anew and so takes far longer. */
export function childPaths(parentPath: NodePath, key: string): Children {
  const known = (parentPath.data ??= {}) as Record<string, Children | undefined>;
  return (known[key] ??= lookUp(parentPath, key));
}

/** The crawl has made nearly every path already. */
function lookUp(parentPath: NodePath, key: string): Children {
  const parent = parentPath.node;
  const value = (parent as unknown as Record<string, unknown> | null)?.[key];
  if (!value) return parentPath.get(key);
  const pathAt = (container: Node | Node[], at: string | number, listKey?: string): NodePath => {
    const path = babel().NodePath.get({
      parentPath,
      parent,
      container,
      listKey,
      key: at,
    } as Parameters<typeof NodePath.get>[0]) as NodePath;
    path.scope ??= parentPath.scope;
    return path;
  };
  return Array.isArray(value)
    ? value.map((_, index) => pathAt(value, index, key))
    : pathAt(parent, key);
}

/** The path and everything below it, parents first. */
export function pathsBelow(path: NodePath, found: NodePath[] = []): NodePath[] {
  if (!path.node) return found;
  found.push(path);
  for (const key of babel().keys[path.type] ?? []) {
    if (!path.node[key as keyof Node]) continue;
    const below = lookUp(path, key);
    if ('node' in below) pathsBelow(below, found);
    else for (const item of below) pathsBelow(item, found);
  }
  return found;
}
