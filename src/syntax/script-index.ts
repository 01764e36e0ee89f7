import type { NodePath } from '../ast/path.js';
import { groupBy } from '../project/collections.js';
import { memoize } from '../project/memo.js';
import type { Script } from '../project/types.js';
import {
  calleeName,
  child,
  descendants,
  is,
  isCall,
  isMember,
  isTarget,
  keyOf,
  nameOf,
  parentOf,
  stringOf,
} from './nodes.js';

/**
 * - `read`: `a.name`, `{ name } = a`, `import { name }`, `export { name } from`.
 * - `write`: `a.name = …`.
 * - `definition`: a member of an object literal or class, or a JSX attribute.
 * - `type`: a member of a TypeScript or Flow object type.
 * - `call`: `name()` or `a.name()`.
 * - `global`: a use of a name that the file does not declare.
 */
export type Role = 'read' | 'write' | 'definition' | 'type' | 'call' | 'global';

/** Members whose name is computed are filed under this. */
export const COMPUTED = '[]';

export function findIn(script: Script, role: Role, name: string): readonly NodePath[] {
  if (role === 'global')
    return script.program.scope.globals.has(name)
      ? descendants(script.program).filter((path) => isGlobalUse(path, name))
      : [];
  return indexOf(script).get(`${role} ${name}`) ?? [];
}

const indexOf = memoize(
  ({ program }: Script) => groupBy(descendants(program), indexKey),
  new WeakMap(),
);

function isGlobalUse(path: NodePath, name: string): boolean {
  if (path.node.type !== 'Identifier' || path.node.name !== name) return false;
  return (path.key === 'left' || path.isReferencedIdentifier()) && !path.scope.getBinding(name);
}

export function callsInScript(script: Script): NodePath[] {
  return descendants(script.program).filter(isCall);
}

/** The name that an import or export specifier has on the given side. */
export function specifierName(specifier: NodePath, side: string): string | undefined {
  const name = child(specifier, side);
  return nameOf(name) ?? stringOf(name);
}

function indexKey(path: NodePath): string | undefined {
  if (isMember(path)) return `${isTarget(path) ? 'write' : 'read'} ${keyOf(path) ?? COMPUTED}`;
  if (isCall(path)) return `call ${calleeName(path)}`;
  switch (path.node.type) {
    case 'ImportSpecifier':
      return `read ${specifierName(path, 'imported')}`;
    case 'ExportSpecifier':
      return `read ${specifierName(path, 'local')}`;
    case 'ObjectProperty':
      return `${is(parentOf(path), 'ObjectPattern') ? 'read' : 'definition'} ${keyOf(path) ?? COMPUTED}`;
    case 'ObjectMethod':
    case 'ClassMethod':
    case 'ClassProperty':
    case 'JSXAttribute':
      return `definition ${keyOf(path)}`;
    case 'TSPropertySignature':
    case 'ObjectTypeProperty':
      return `type ${keyOf(path)}`;
    default:
      return undefined;
  }
}
