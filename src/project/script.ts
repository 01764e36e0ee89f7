import type { NodePath } from '../ast/path.js';
import { extensionOf } from './kinds.js';
import { frontMatterOf } from './references.js';
import type { Script } from './types.js';

const scripts = new WeakMap<NodePath, Script>();

export function registerScript(script: Script): Script {
  scripts.set(script.program, script);
  return script;
}

/** The script that a path belongs to. The path must come from `App.parse`. */
export function scriptOf(path: NodePath): Script {
  const script = scripts.get(path.root);
  if (!script) throw new Error(`This ${path.type} belongs to no parsed file.`);
  return script;
}

/** Whether code is in an Astro component's front matter, which runs on the server. */
export function isInFrontMatter(path: NodePath): boolean {
  const { file } = scriptOf(path);
  const range = extensionOf(file.path) === '.astro' ? frontMatterOf(file.text) : undefined;
  return range !== undefined && (path.node.start ?? 0) < range.end;
}

/** What holds the imports that code can use: its program, or its own script in an Astro file. */
export function moduleOf(path: NodePath): NodePath {
  return path.find(({ node }) => node.extra?.isModule === true) ?? scriptOf(path).program;
}

export const isEsModule = ({ node }: NodePath): boolean =>
  node.type === 'Program' && node.sourceType === 'module';
