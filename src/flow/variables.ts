import { boundIdentifiers } from '../ast/bind.js';
import type { NodePath } from '../ast/path.js';
import type { Binding } from '../ast/scope.js';
import { unique } from '../project/collections.js';
import { memoize } from '../project/memo.js';
import { scriptOf } from '../project/script.js';
import {
  assignedValue,
  child,
  contains,
  enclosingFunction,
  endOf,
  is,
  isTarget,
  nameOf,
  optionalChild,
  parentOf,
} from '../syntax/nodes.js';
import type { Flow } from './flow.js';
import { autoImported } from './modules.js';
import { ref, type Ref } from './ref.js';
import { external, step, type Origin } from './values.js';

const GLOBAL_OBJECTS = new Set(['window', 'globalThis', 'global', 'self']);
export const WINDOW = 'window';

const BUILT_IN =
  /^(?:Object|Array|String|Number|Boolean|Date|Math|JSON|Promise|RegExp|Error|Map|Set|console|process|setTimeout|parseInt|(?:en|de)codeURI(?:Component)?|(?:local|session)Storage|document|location|fetch|URL|Buffer|Symbol|atob|btoa|crypto|navigator|indexedDB)$/;

/** No app redefines these, or hangs its own values on them. */
export const isBuiltIn = (name: string): boolean => BUILT_IN.test(name);

/** The binding of an identifier. An ambient declaration only describes a global, so it is none. */
export function bindingOf(path: NodePath, name = nameOf(path)): Binding | undefined {
  const binding = name === undefined ? undefined : path.scope.getBinding(name);
  const isAmbient = binding?.path.find(({ node }) => 'declare' in node && node.declare === true);
  return isAmbient ? undefined : binding;
}

/** Whether other script tags can see the binding. */
export function isSharedGlobal(binding: Binding): boolean {
  return is(binding.scope.path, 'Program') && !scriptOf(binding.path).isModule;
}

/** `export const x`, `export function x`. */
export function isExportedInPlace({ path }: Binding): boolean {
  const declaration = is(path, 'VariableDeclarator') ? parentOf(path) : path;
  return is(parentOf(declaration), 'ExportNamedDeclaration');
}

/** Every place that gives the variable a value, its declaration first. */
export const writesOf = memoize((binding: Binding): readonly NodePath[] => {
  const { name } = binding.identifier;
  const targets = [binding.path, ...binding.constantViolations].flatMap(
    (path) =>
      boundIdentifiers(path).find((one) => nameOf(one) === name) ?? optionalChild(path, 'id') ?? [],
  );
  return unique(targets.filter(isTarget));
}, new WeakMap());

export function globalReads(flow: Flow, name: string): NodePath[] {
  return flow.names.find('global', name).filter((path) => !isTarget(path));
}

const assignmentOf = (name: string): string => `(?<![\\w$.])${RegExp.escape(name)}\\s*=[^=>]`;

/** The assignments to a global in files that do not declare it. */
function globalWrites(flow: Flow, name: string): NodePath[] {
  return flow.names.findWhere('global', name, assignmentOf(name)).filter(isTarget);
}

export function variableOrigins(flow: Flow, at: Ref, name: string): Origin[] {
  const binding = bindingOf(at.path);
  if (!binding)
    return (
      flow.ask((model) => model.global?.(flow, at, name)) ??
      autoImported(flow, at, name) ??
      globalOrigins(flow, name)
    );
  const elsewhere = isSharedGlobal(binding) ? globalWrites(flow, name) : [];
  return [...reaching(writesOf(binding), at.path), ...elsewhere].map((target) =>
    step('variable', ref(target, at.frame)),
  );
}

export function globalOrigins(flow: Flow, name: string): Origin[] {
  if (GLOBAL_OBJECTS.has(name)) return [external(WINDOW)];
  if (isBuiltIn(name)) return [external(name)];
  const escaped = RegExp.escape(name);
  const declaration = `(?:var|let|const|function|class|,)\\s+${escaped}\\s*(?:[=(;,{]|extends)|${assignmentOf(name)}`;
  const files = flow.names.filesWhere(name, declaration);
  const declared = flow.names
    .parseAll(files.filter(({ text }) => !/^(?:import|export)\s/m.test(text)))
    .flatMap(({ program }) => bindingOf(program, name) ?? [])
    .filter(isSharedGlobal)
    .flatMap(writesOf);
  const assigned = globalWrites(flow, name);
  const onWindow = flow.names
    .findWhere('write', name, `(?:window|global\\w*|self|any\\))(?:\\.|\\[['"])${escaped}\\b`)
    .filter((member) => GLOBAL_OBJECTS.has(nameOf(bareObject(member)) ?? ''))
    .map((member) => step('property', ref(assignedValue(member))));
  const written = [...declared, ...assigned].map((target) => step('variable', ref(target)));
  return written.length + onWindow.length > 0 ? [...written, ...onWindow] : [external(name)];
}

function bareObject(member: NodePath): NodePath {
  const object = child(member, 'object');
  return optionalChild(object, 'expression') ?? object;
}

/** Within one function, a write counts if it comes before the read and nothing surely overwrites it. */
function reaching(writes: readonly NodePath[], read: NodePath): readonly NodePath[] {
  const fn = enclosingFunction(read);
  const isStraight =
    writes.length > 1 &&
    writes.every((write) => enclosingFunction(write) === fn && !isInLoop(write));
  if (!isStraight) return writes;
  const before = writes.filter(
    (write) => endOf(completion(write)) <= endOf(read) && !contains(completion(write), read),
  );
  const last = before.findLastIndex((write) => {
    const statement = parentOf(completion(write));
    const isPlain = is(statement, 'ExpressionStatement', 'VariableDeclaration');
    return isPlain && statement.inList && contains(parentOf(statement), read);
  });
  return before.length > 0 ? before.slice(Math.max(last, 0)) : writes;
}

/** The assignment, declarator or parameter that a target belongs to. */
function completion(target: NodePath): NodePath {
  const found = target.find(
    (path) => path.listKey === 'params' || is(path, 'AssignmentExpression', 'VariableDeclarator'),
  );
  return found ?? target;
}

function isInLoop(path: NodePath): boolean {
  return (
    path.findParent((parent) => parent.isA('Loop') || parent.isFunction())?.isA('Loop') === true
  );
}

/** What a variable held just before a compound assignment such as `url += …`. */
export function previousWrites(target: Ref): Ref[] {
  const binding = bindingOf(target.path);
  const writes = binding ? reaching(writesOf(binding), target.path) : [];
  return writes.filter((write) => write !== target.path).map((write) => ref(write, target.frame));
}

/** A test that is nothing but a parameter. */
export function isFlag(test: NodePath): boolean {
  const binding = bindingOf(test);
  return binding?.kind === 'param' && binding.constant;
}
