import type { Identifier } from '@babel/types';
import { CASTS } from './casts.js';
import { BINDING_KEYS } from './grammar.cjs';
import type { NodePath } from './path.js';
import { Binding, Scope, type BindingKind } from './scope.js';

/** Babel does not know that `constructor(private auth: Auth)` and `enum` declare names. */
const DECLARING_KEYS: typeof BINDING_KEYS = {
  ...BINDING_KEYS,
  TSParameterProperty: ['parameter'],
  TSEnumDeclaration: ['id'],
  // Their parameters are not bound where they stand.
  FunctionDeclaration: ['id'],
  FunctionExpression: [],
};

/** The identifiers that a declaration, a pattern or an assignment gives a value. */
export function boundIdentifiers(path: NodePath): NodePath[] {
  if (path.type === 'Identifier') return [path];
  const keys = CASTS.has(path.type) ? ['expression'] : (DECLARING_KEYS[path.type] ?? []);
  return keys.flatMap((key) => path.get(key)).flatMap(boundIdentifiers);
}

const nameOf = ({ node }: NodePath): string => (node as Identifier).name;

/** Ties each name of a program to its declaration. Takes every path, parents first, and gives the scope of each. */
export function bindNames(paths: readonly NodePath[]): Scope[] {
  const globals = new Set<string>();
  const scopes: Scope[] = [];
  const scopeAt = (path: NodePath): Scope => scopes[path.index] as Scope;
  const reads: NodePath[] = [];
  const assignments: NodePath[] = [];
  const updates: NodePath[] = [];
  const exported: NodePath[] = [];
  let annotation: NodePath | undefined;

  for (const path of paths) {
    const host = hostOf(path);
    const outer = host ? scopeAt(host) : undefined;
    const scope = !outer || opensScope(path) ? new Scope(path, outer, globals) : outer;
    scopes.push(scope);
    if (!outer || annotation?.contains(path)) continue;
    switch (path.type) {
      case 'Identifier':
      case 'JSXIdentifier':
        if (isRead(path)) reads.push(path);
        break;
      case 'TSTypeAnnotation':
        annotation = path;
        break;
      case 'AssignmentExpression':
        assignments.push(path);
        break;
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
        exported.push(path);
        break;
      default:
        if (isUpdate(path)) updates.push(path);
        else declareNames(path, scope, outer);
    }
  }

  const bindingOf = (name: NodePath): Binding | undefined => scopeAt(name).getBinding(nameOf(name));
  for (const path of exported) {
    const declaration = path.get('declaration') as NodePath;
    if (!/^(?:Function|Class|Variable)Declaration$/.test(declaration.type)) continue;
    for (const name of boundIdentifiers(declaration))
      scopeAt(path).getBinding(nameOf(name))?.referencePaths.push(path);
  }
  for (const path of [...assignments, ...updates]) {
    for (const name of boundIdentifiers(path)) {
      const binding = bindingOf(name);
      if (binding) reassign(binding, path);
      else if (path.type === 'AssignmentExpression') globals.add(nameOf(name));
    }
  }
  for (const read of reads) {
    const binding = bindingOf(read);
    if (binding) binding.referencePaths.push(read);
    else globals.add(nameOf(read));
  }
  return scopes;
}

/** The path whose scope this one sits in. A method's key and a switch's subject run before it is entered. */
function hostOf({ parentPath: parent, key, listKey }: NodePath): NodePath | null {
  const isOutside =
    key === 'discriminant' ||
    ((key === 'key' || listKey === 'decorators') && parent?.isA('Method'));
  return parent && isOutside ? parent.parentPath : parent;
}

function opensScope(path: NodePath): boolean {
  const { parentPath: parent } = path;
  const isOwnPart = parent?.isFunction() || parent?.type === 'CatchClause';
  if (isOwnPart && path.type === 'BlockStatement') return false;
  return path.isA('Scopable') || (isOwnPart && path.isA('Pattern'));
}

function isRead(path: NodePath): boolean {
  const parent = path.parentPath?.type;
  const isOfType =
    parent === 'TSImportEqualsDeclaration' ||
    (parent === 'TSQualifiedName' && path.key === 'right');
  return !isOfType && path.isReferencedIdentifier();
}

function isUpdate({ node }: NodePath): boolean {
  if (node.type === 'ForInStatement' || node.type === 'ForOfStatement')
    return node.left.type !== 'VariableDeclaration';
  return (
    node.type === 'UpdateExpression' ||
    (node.type === 'UnaryExpression' && node.operator === 'delete')
  );
}

/** `scope` is the path's own, if it opens one, and `outer` the one that it sits in. */
function declareNames(path: NodePath, scope: Scope, outer: Scope): void {
  const { node } = path;
  const each = (key: string): readonly NodePath[] => path.get(key) as readonly NodePath[];
  switch (node.type) {
    case 'VariableDeclaration': {
      const kind = node.kind === 'var' || node.kind === 'let' ? node.kind : 'const';
      const home = nearest(outer, kind === 'var' ? 'FunctionParent' : 'BlockParent');
      for (const declarator of each('declarations')) declare(home, kind, declarator);
      return;
    }
    case 'ImportDeclaration':
      for (const specifier of each('specifiers')) {
        const isType = importsType(path) || importsType(specifier);
        declare(nearest(outer, 'BlockParent'), isType ? 'unknown' : 'module', specifier);
      }
      return;
    case 'ClassDeclaration':
      return node.declare ? undefined : declare(nearest(outer, 'BlockParent'), 'let', path);
    case 'ClassExpression':
      return declare(scope, 'local', path);
    case 'CatchClause':
      return declare(scope, 'let', path);
    case 'FunctionDeclaration':
      declare(nearest(outer, 'BlockParent'), 'hoisted', path);
      break;
    default:
      if (path.isA('Declaration')) declare(nearest(outer, 'FunctionParent'), 'unknown', path);
  }
  if (!path.isFunction()) return;
  for (const parameter of each('params')) declare(scope, 'param', parameter);
  if (node.type === 'FunctionExpression') declare(scope, 'local', path, path.get('id') as NodePath);
}

function importsType({ node }: NodePath): boolean {
  return 'importKind' in node && (node.importKind === 'type' || node.importKind === 'typeof');
}

function nearest(scope: Scope, family: 'FunctionParent' | 'BlockParent'): Scope {
  return !scope.parent || scope.path.isA(family) ? scope : nearest(scope.parent, family);
}

/** A second declaration of a name counts as an assignment to the first. */
function declare(scope: Scope, kind: BindingKind, path: NodePath, names = path): void {
  for (const name of boundIdentifiers(names)) {
    const known = scope.bindings.get(nameOf(name));
    const binding = known ?? new Binding(name.node as Identifier, scope, path, kind);
    scope.bindings.set(nameOf(name), binding);
    if (known || ((kind === 'var' || kind === 'hoisted') && isSetInLoop(path)))
      reassign(binding, path);
  }
}

function reassign({ constantViolations }: Binding, path: NodePath): void {
  if (constantViolations.at(-1) !== path) constantViolations.push(path);
}

/** One variable then serves every round. */
function isSetInLoop(declaration: NodePath): boolean {
  const { node } = declaration;
  const hasValue = node.type !== 'VariableDeclarator' || node.init != null;
  const stop = declaration.find(
    ({ parentPath: parent, key }) =>
      parent?.isA('FunctionParent') ||
      (parent?.isA('Loop') && (key === 'left' || (key === 'body' && hasValue))),
  );
  return stop?.parentPath?.isA('Loop') ?? false;
}
