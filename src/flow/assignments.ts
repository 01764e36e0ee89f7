import type { NodePath } from '../ast/path.js';
import { unique } from '../project/collections.js';
import { memoize } from '../project/memo.js';
import { scriptOf } from '../project/script.js';
import type { Script } from '../project/types.js';
import {
  assignedValue,
  child,
  children,
  is,
  isClass,
  isMember,
  isMerge,
  keyOf,
  keyPathOf,
  nameOf,
  optionalChild,
  parentOf,
} from '../syntax/nodes.js';
import { COMPUTED, findIn, type Role } from '../syntax/script-index.js';
import { budget } from './budget.js';
import {
  classMembers,
  constructionFrame,
  declaredMembers,
  isGetter,
  isStatic,
  lineage,
} from './classes.js';
import type { Flow } from './flow.js';
import { INSTANCE } from './forward/access-path.js';
import { ANYWHERE, type Reach } from './forward/uses.js';
import { namesOf } from './keys.js';
import { cellOf } from './models/cells.js';
import { AFTER_TARGET } from './name-index.js';
import { calleeRef, ref, type Ref } from './ref.js';
import { isTestOf } from './test-files.js';
import { identity, isStep, OVER_BUDGET, step, type Step, type Value } from './values.js';
import { bindingOf, isBuiltIn, WINDOW } from './variables.js';

const MERGES_INTO = String.raw`\.(?:assign|extend)\(\s*[\w$.]+,\s*\{`;
const MERGED_OBJECT = new RegExp(`${MERGES_INTO}[^}]*`, 'g');

/** The words in the objects that are merged into others. One pass spares a search for each name. */
const mergedNames = memoize(({ app }: Flow) => {
  const merges = app.search(MERGED_OBJECT).flatMap(({ text }) => text.match(MERGED_OBJECT) ?? []);
  return new Set(merges.join().match(/[\w$-]+/g));
}, new WeakMap());

export function mayBeSame(flow: Flow, a: Value, b: Value): boolean {
  if (a.kind !== b.kind) return false;
  if (a.kind !== 'instance' || b.kind !== 'instance') return identity(a) === identity(b);
  return lineage(flow, a.at).includes(b.at.path) || lineage(flow, b.at).includes(a.at.path);
}

/** The `x.name = …` of the app whose `x` may be this object. */
export function assignments(flow: Flow, object: Value, name: string, reader: Ref): Step[] {
  return isWritable(object)
    ? [
        ...oneByOne(flow, object, name, reader),
        ...merged(flow, object, name, reader),
        ...overridden(flow, object, name),
      ]
    : [];
}

/** `Object.assign(x, { name: … })`, which changes `x` besides returning it. */
function merged(flow: Flow, object: Value, name: string, reader: Ref): Step[] {
  if (!mergedNames(flow).has(name)) return [];
  const pattern = `${MERGES_INTO}[^}]*\\b${RegExp.escape(name)}\\b`;
  return inReach(flow, object, 'definition', name, pattern).flatMap((property) => {
    const source = parentOf(property);
    const call = parentOf(source);
    const [target] =
      source.listKey === 'arguments' && isMerge(call) ? children(call, 'arguments') : [];
    const value = optionalChild(property, 'value');
    if (!target || !value || is(target, 'ObjectExpression') || isTestOf(call, reader.path))
      return [];
    return isAmong(flow, object, name, target) ? step('property', ref(value)) : [];
  });
}

function inReach(flow: Flow, object: Value, role: Role, name: string, pattern: string): NodePath[] {
  // Following the object only spares opening some of those files, so it may cost no more than they do.
  const reach = (): Reach =>
    flow.solver.tryForLessThan(flow.names.eachFileFor(role, name, pattern), () =>
      reachOf(flow, object),
    ) ?? ANYWHERE;
  return flow.findInReach(role, name, reach, pattern);
}

function reachOf(flow: Flow, object: Value): Reach {
  if (!('at' in object)) return ANYWHERE;
  const { path } = object.at;
  return flow.reachOf(
    [path],
    object.kind === 'instance' ? { key: INSTANCE, value: path, inner: undefined } : undefined,
  );
}

/**
 * A file that the object is seen to get to, within a limited search, is worth a full one. Where that
 * search gives up too, so is any write of a property that is named for signing in.
 */
function isAmong(flow: Flow, object: Value, name: string, expression: NodePath): boolean {
  const tried = flow.tryValues(ref(expression));
  const mayBeReached = (): boolean =>
    flow.solver
      .tryWithinBudget(() => reachOf(flow, object), budget('attemptOnTopic'))
      ?.seenIn.has(scriptOf(expression).file) ?? flow.names.isTopicWord(name);
  const isWorthMore = tried.includes(OVER_BUDGET) && mayBeReached();
  return (isWorthMore ? flow.values(ref(expression)) : tried).some((other) =>
    mayBeSame(flow, object, other),
  );
}

function oneByOne(flow: Flow, object: Value, name: string, reader: Ref): Step[] {
  const home = 'at' in object ? object.at : reader;
  return candidates(flow, object, name, reader.path)
    .filter((target) => !isTestOf(target, reader.path))
    .filter((target) => isAmong(flow, object, name, child(target, 'object')))
    .map((target) =>
      step(
        'property',
        ref(assignedValue(target), constructionFrame(flow, object, target) ?? home.frame),
      ),
    );
}

function isWritable(object: Value): boolean {
  if (object.kind === 'external') return object.signature !== WINDOW && !isBuiltIn(object.root);
  return 'at' in object;
}

/** Each candidate costs a trace of its own, so those that cannot be it are ruled out by their text. */
function candidates(flow: Flow, object: Value, name: string, reader: NodePath): NodePath[] {
  const madeAt =
    'at' in object
      ? object.at.path
      : object.kind === 'external'
        ? object.calls[0]?.site.path
        : undefined;
  const nearby = unique([reader, madeAt ?? reader].map(scriptOf));
  const near = nearby.flatMap((script) => [
    ...findIn(script, 'write', name),
    ...findIn(script, 'write', COMPUTED).filter(
      (target) => hasConstantKey(target) && namesOf(flow, ref(target)).includes(name),
    ),
  ]);
  // What a library hands to a callback or returns from a request is only adjusted close by.
  const isData =
    object.kind === 'external' && (object.calls.length > 1 || object.signature.includes('<'));
  const isDefaultImport = object.kind === 'external' && name === 'default';
  const isGivenAway =
    object.kind === 'object' && (isPassing(object.at.path) || configuresLibrary(flow, object.at));
  if (isData || isDefaultImport || isGivenAway) return near;
  const isKeyed = `(?:\\.${RegExp.escape(name)}|['"\`]${RegExp.escape(name)}['"\`]\\])${AFTER_TARGET}`;
  return unique([
    ...near,
    ...inReach(flow, object, 'write', name, `(?<!\\bthis)${isKeyed}`),
    ...inRelatedClasses(flow, object, name),
  ]);
}

/** An object that is written out as an argument, or inside one, is on its way to be read. */
function isPassing(literal: NodePath): boolean {
  const isArgument = literal.listKey === 'arguments' && literal.getFunctionParent() !== null;
  return isArgument || (literal.key === 'value' && isPassing(parentOf(parentOf(literal))));
}

/** The options in `new Client({ … })` or `<Provider … />`, at any depth, where that is a library's and hands nothing back. */
function configuresLibrary(flow: Flow, { path, frame }: Ref): boolean {
  const holder = path.key === 'expression' ? parentOf(path) : path;
  if (holder.key === 'value')
    return configuresLibrary(flow, ref(parentOf(parentOf(holder)), frame));
  const isElement = is(path, 'JSXOpeningElement');
  if (!isElement && (path.listKey !== 'arguments' || !is(parentOf(path), 'NewExpression')))
    return false;
  const made = flow.values(isElement ? calleeRef(ref(path, frame)) : ref(parentOf(path), frame));
  const isLibrarys = (value: Value): boolean =>
    value.kind === 'external' && !cellOf(value) && (!isElement || value.calls.length === 0);
  return made.length > 0 && made.every(isLibrarys);
}

/** `this.name = …` concerns another file's object only through inheritance. */
function inRelatedClasses(flow: Flow, object: Value, name: string): NodePath[] {
  if (object.kind !== 'instance' || !isClass(object.at.path)) return [];
  const heirs = filesOfHeirs(flow, object.at.path, `this.${name} =`);
  return [...lineage(flow, object.at).map(scriptOf), ...heirs].flatMap((script) =>
    findIn(script, 'write', name),
  );
}

/** An instance whose making is not known may be a subclass's, with a field of its own by that name. */
function overridden(flow: Flow, object: Value, name: string): Step[] {
  if (object.kind !== 'instance' || object.made || !isClass(object.at.path)) return [];
  const { path: parent } = object.at;
  const isField = (member: NodePath): boolean =>
    !isStatic(member) && (is(member, 'ClassProperty') || isGetter(member));
  if (!classMembers(parent).some((member) => keyOf(member) === name && isField(member))) return [];
  return filesOfHeirs(flow, parent, name)
    .flatMap((script) => findIn(script, 'definition', name))
    .filter(isField)
    .map((field) => ref(parentOf(parentOf(field))))
    .filter((heir) => lineage(flow, heir).indexOf(parent) > 0)
    .flatMap((at) => declaredMembers(flow, { kind: 'instance', at }, name).filter(isStep));
}

function filesOfHeirs({ app, names }: Flow, definition: NodePath, code: string): Script[] {
  const className = nameOf(optionalChild(definition, 'id'));
  const files =
    className === undefined
      ? []
      : app.search(new RegExp(`extends (?:\\w+\\.)?${RegExp.escape(className)}`));
  return names.parseAll(files.filter(({ text }) => text.includes(code)));
}

/** `cache[KEY]`, as opposed to `rows[index + 1]`. */
function hasConstantKey(member: NodePath): boolean {
  const key = keyPathOf(member);
  const root = key && isMember(key) ? child(key, 'object') : key;
  const binding = root && bindingOf(root);
  return binding !== undefined && is(binding.scope.path, 'Program');
}
