import type { Binding, NodePath } from '@babel/traverse';
import { parameterName } from '../../flow/classes.js';
import { stateSetter } from '../../flow/models/react.js';
import { exportedAs } from '../../flow/modules.js';
import { specifierName } from '../../flow/name-index.js';
import { callableOf } from '../../flow/parameters.js';
import { ref } from '../../flow/ref.js';
import {
  child,
  children,
  endOf,
  is,
  isFunction,
  isTarget,
  nameOf,
  optionalChild,
  parentOf,
  returnedExpressions,
  sourceOf,
  stringOf,
} from '../../flow/syntax.js';
import { isStep } from '../../flow/values.js';
import { bindingOf, isExportedInPlace, isSharedGlobal, writesOf } from '../../flow/variables.js';
import { scriptOf } from '../../project/script.js';
import { rewritten, type Replacement } from '../code/draft.js';
import { insertAfter, insertEffect, insertStatement } from '../code/insert.js';
import { listOf } from '../code/lists.js';
import { freeTwinName, isNameTaken, saysAccessToken, twinName } from '../code/names.js';
import { isReady } from '../code/reach.js';
import { tooComplex } from '../refusal.js';
import { covers, holdsIdToken, holdsManagementToken, type Rewrite } from './context.js';
import { extendPattern } from './property-twin.js';
import { functionTwin, secondTwin } from './twin.js';

/** The variable that holds the access token beside the one that `read` names, added if need be. */
export function variableTwin(rewrite: Rewrite, read: NodePath): string {
  const binding = bindingOf(read) ?? globalBinding(rewrite, read);
  const existing = existingTwin(rewrite, binding, read);
  if (existing !== undefined) return existing;
  const known = rewrite.draft.recall(binding);
  if (known !== undefined) return known;
  if (binding.kind === 'module')
    return rewrite.draft.remember(binding, importTwin(rewrite, binding));

  const name = freeTwinName(binding.identifier.name, (candidate) =>
    isNameTaken(binding.scope.path, candidate),
  );
  rewrite.draft.remember(binding, name);
  const elsewhere = isSharedGlobal(binding)
    ? rewrite.flow.names.find('global', binding.identifier.name).filter(isTarget)
    : [];
  for (const target of [...writesOf(binding), ...elsewhere]) mirrorWrite(rewrite, target, name);
  return name;
}

function globalBinding({ flow }: Rewrite, read: NodePath): Binding {
  const [binding] = flow
    .origins(ref(read))
    .filter(isStep)
    .flatMap(({ from }) => bindingOf(from.path) ?? []);
  return binding && isSharedGlobal(binding) ? binding : tooComplex(read);
}

function existingTwin(rewrite: Rewrite, binding: Binding, read: NodePath): string | undefined {
  const expected = twinName(binding.identifier.name);
  const [original] = writesOf(binding);
  const twins = Object.values(binding.scope.bindings).filter((other) => {
    const { name } = other.identifier;
    const isInSight = (bindingOf(read, name) ?? other) === other && isReady(other, read);
    if (other === binding || !saysAccessToken(name) || !isInSight || !original) return false;
    const writes = writesOf(other).map((target) => ref(target));
    return (
      holdsManagementToken(rewrite, writes) &&
      (covers(rewrite, writes, ref(read)) || returnsTheTwin(rewrite, other.path, binding.path))
    );
  });
  const twin =
    twins.find(({ identifier }) => identifier.name === expected) ??
    (twins.length === 1 ? twins[0] : undefined);
  if (twin && !twin.constant) mirrorResets(rewrite, binding, twin);
  return twin?.identifier.name;
}

/** Whether one getter already returns the twin of what another does. */
export function returnsTheTwin(rewrite: Rewrite, getter: NodePath, original: NodePath): boolean {
  const [given, wanted] = [getter, original].map((path) => {
    const fn = isFunction(path)
      ? path
      : (optionalChild(path, 'init') ?? optionalChild(path, 'value'));
    const returned = fn && isFunction(fn) ? returnedExpressions(fn) : [];
    return returned.length === 1 ? returned[0] : undefined;
  });
  return (
    given !== undefined &&
    wanted !== undefined &&
    rewrite.draft.firstOf(
      () => secondTwin(rewrite, wanted) === sourceOf(given) || tooComplex(given),
      () => false,
    )
  );
}

/** A variable that the app already has must still be emptied wherever the ID token's is. */
function mirrorResets(rewrite: Rewrite, binding: Binding, twin: Binding): void {
  const functions = writesOf(twin).map((target) => target.getFunctionParent());
  for (const target of writesOf(binding).filter((write) => write.key === 'left')) {
    const isReset = !holdsIdToken(rewrite, ref(target));
    if (isReset && !functions.includes(target.getFunctionParent()))
      mirrorWrite(rewrite, target, twin.identifier.name);
  }
}

function mirrorWrite(rewrite: Rewrite, target: NodePath, name: string): void {
  const { draft } = rewrite;
  const parent = parentOf(target);
  const holder = is(parent, 'AssignmentPattern', 'TSParameterProperty') ? parent : target;
  const withValue = (key: string): Replacement[] => {
    const value = optionalChild(parent, key);
    return [[target, name], ...(value ? [[value, secondTwin(rewrite, value)] as const] : [])];
  };

  if (holder.listKey === 'params') return addParameter(rewrite, holder, name);
  if (holder.key === 'value') return extendPattern(rewrite, holder, name);
  if (is(parent, 'ArrayPattern')) return addState(rewrite, target, name);
  if (is(parent, 'AssignmentExpression'))
    return insertEffect(draft, parent, rewritten(parent, withValue('right')));
  if (is(parent, 'FunctionDeclaration'))
    return insertStatement(
      draft,
      parent,
      exportPrefix(parent) + functionTwin(rewrite, parent, [target, name]),
    );
  if (!is(parent, 'VariableDeclarator')) return tooComplex(target);

  const declaration = parentOf(parent);
  if (children(declaration, 'declarations').length > 1) {
    return draft.insert(parent, endOf(parent), `, ${rewritten(parent, withValue('init'))}`);
  }
  insertStatement(
    draft,
    declaration,
    exportPrefix(declaration) + rewritten(declaration, withValue('init')),
  );
}

function exportPrefix(declaration: NodePath): string {
  if (is(parentOf(declaration), 'ExportDefaultDeclaration')) tooComplex(declaration);
  return is(parentOf(declaration), 'ExportNamedDeclaration') ? 'export ' : '';
}

/** The new parameter goes last, so that a caller that we cannot see keeps its meaning. */
export function addParameter(rewrite: Rewrite, parameter: NodePath, name: string): void {
  const { flow, draft } = rewrite;
  const fn = parentOf(parameter);
  const parameters = listOf(fn);
  const uses = flow.uses(callableOf(fn)).filter(({ kind }) => kind !== 'holder');
  if (
    uses.some(({ kind }) => kind !== 'call') ||
    parameters.items.some((item) => is(item, 'RestElement'))
  )
    tooComplex(parameter);

  const followsOptional = parameters.items.some(
    ({ node }) => 'optional' in node && node.optional === true,
  );
  const declared = rewritten(parameter, [[parameterName(parameter), name]]);
  draft.append(
    parameters,
    followsOptional && !/[?=]/.test(declared) ? declared.replace(name, `${name}?`) : declared,
  );

  for (const { site, args } of flow.callers(callableOf(fn))) {
    const list = listOf(site.path);
    const given = args[Number(parameter.key)]?.path;
    if (!given) continue;
    if (args.length !== list.items.length || args.length > parameters.items.length)
      tooComplex(site.path);
    for (let index = args.length; index < parameters.items.length; index++)
      draft.append(list, 'undefined');
    draft.append(list, secondTwin(rewrite, given));
  }
}

/** `const [idToken, setIdToken] = useState()` */
function addState(rewrite: Rewrite, target: NodePath, name: string): void {
  const { flow, draft } = rewrite;
  const declarator = parentOf(parentOf(target));
  const hook = is(declarator, 'VariableDeclarator')
    ? child(declarator, 'init')
    : tooComplex(target);
  const setter =
    (/useState\b/.test(sourceOf(hook)) && target.key === 0 && stateSetter(hook)) ||
    tooComplex(target);
  const setterName = `set${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  const twinArguments = (call: NodePath): Replacement[] =>
    children(call, 'arguments').map((given) => [given, secondTwin(rewrite, given)]);
  insertStatement(
    draft,
    parentOf(declarator),
    rewritten(parentOf(declarator), [[target, name], [setter, setterName], ...twinArguments(hook)]),
  );

  for (const use of flow.uses(setter)) {
    if (use.kind === 'holder') continue;
    const call = use.kind === 'call' ? use.call.site.path : tooComplex(setter);
    const callee = child(call, 'callee');
    if (bindingOf(callee) !== bindingOf(setter)) tooComplex(call);
    insertEffect(draft, call, rewritten(call, [[callee, setterName], ...twinArguments(call)]));
  }
}

function importTwin(rewrite: Rewrite, binding: Binding): string {
  const specifier = is(binding.path, 'ImportSpecifier') ? binding.path : tooComplex(binding.path);
  const exported = exportTwin(
    rewrite,
    child(parentOf(specifier), 'source'),
    specifierName(specifier, 'imported') ?? '',
  );
  const isTaken = (name: string): boolean => isNameTaken(binding.scope.path, name);
  const name = isTaken(exported) ? freeTwinName(binding.identifier.name, isTaken) : exported;
  insertAfter(rewrite.draft, specifier, name === exported ? name : `${exported} as ${name}`);
  return name;
}

/** The name under which a module exports the twin of one of its exports. */
export function exportTwin(rewrite: Rewrite, source: NodePath, name: string): string {
  const { flow, draft } = rewrite;
  const file = flow.app.resolve(stringOf(source) ?? '', scriptOf(source).file);
  const script = (file && flow.app.parse(file)) ?? tooComplex(source);
  const body = children(script.program, 'body');
  const isExported = (twin: string): boolean => exportedAs(flow, script, twin).some(isStep);

  const specifier = body
    .filter((statement) => is(statement, 'ExportNamedDeclaration'))
    .flatMap((statement) => children(statement, 'specifiers'))
    .find((one) => specifierName(one, 'exported') === name);
  if (specifier) {
    const from = optionalChild(parentOf(specifier), 'source');
    const local = child(specifier, 'local');
    const twin = from
      ? exportTwin(rewrite, from, nameOf(local) ?? '')
      : variableTwin(rewrite, local);
    if (!isExported(twin)) insertAfter(draft, specifier, twin);
    return twin;
  }
  const binding = bindingOf(script.program, name);
  const [declared] = binding && isExportedInPlace(binding) ? writesOf(binding) : [];
  if (declared) {
    const twin = variableTwin(rewrite, declared);
    return isExported(twin) || !bindingOf(script.program, twin) ? twin : tooComplex(declared);
  }
  const [first, ...others] = body
    .filter((statement) => is(statement, 'ExportAllDeclaration'))
    .map((statement) => () => exportTwin(rewrite, child(statement, 'source'), name));
  return first ? draft.firstOf(first, ...others) : tooComplex(source);
}
