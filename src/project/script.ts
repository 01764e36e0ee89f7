import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import type { Script } from './types.js';

const scripts = new WeakMap<Node, Script>();

export function registerScript(script: Script): Script {
  scripts.set(script.program.node, script);
  return script;
}

/** The script that a path belongs to. The path must come from `App.parse`. */
export function scriptOf(path: NodePath): Script {
  let top = path;
  while (top.parentPath) top = top.parentPath;
  const script = scripts.get(top.node);
  if (!script) throw new Error(`This ${path.type} belongs to no parsed file.`);
  return script;
}
